<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling leading-zeros</Comment>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <IntegerValue>08</IntegerValue>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
