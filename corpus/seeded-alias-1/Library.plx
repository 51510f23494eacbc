<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Library</NodeId>
  <Interface>
   <In>
    <DeclareVariable>
     <Name>y</Name>
     <Type>Boolean</Type>
    </DeclareVariable>
   </In>
  </Interface>
  <StartCondition>
   <EQBoolean>
    <BooleanVariable>y</BooleanVariable>
    <BooleanValue>false</BooleanValue>
   </EQBoolean>
  </StartCondition>
 </Node>
</PlexilPlan>
