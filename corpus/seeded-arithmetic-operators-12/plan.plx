<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <MAX>
      <RealValue>0.0</RealValue>
      <RealValue>1.0</RealValue>
      <RealValue>0.0</RealValue>
     </MAX>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
