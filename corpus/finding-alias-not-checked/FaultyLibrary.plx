<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>FaultyLibrary</NodeId>
  <Interface>
   <In>
    <DeclareVariable>
     <Name>given</Name>
     <Type>Boolean</Type>
    </DeclareVariable>
   </In>
  </Interface>
 </Node>
</PlexilPlan>
