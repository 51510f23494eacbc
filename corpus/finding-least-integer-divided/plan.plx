<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <MOD>
      <IntegerValue>-2147483648</IntegerValue>
      <IntegerValue>-1</IntegerValue>
     </MOD>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
