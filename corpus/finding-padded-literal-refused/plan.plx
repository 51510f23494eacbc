<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling padding</Comment>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <IntegerValue> 0
</IntegerValue>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
