<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <ADD>
      <FLOOR>
       <RealValue>0.0</RealValue>
      </FLOOR>
      <REAL_TO_INT>
       <RealValue>0.0</RealValue>
      </REAL_TO_INT>
     </ADD>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
