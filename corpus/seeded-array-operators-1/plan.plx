<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <ALL_KNOWN>
      <ArrayValue Type="Real">
       <RealValue>0.0</RealValue>
      </ArrayValue>
     </ALL_KNOWN>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
