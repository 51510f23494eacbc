<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <XOR>
      <BooleanValue>true</BooleanValue>
      <BooleanValue>false</BooleanValue>
     </XOR>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
