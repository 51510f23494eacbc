<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <StartCondition>
   <NEBoolean>
    <IsKnown>
     <Concat>
      <StringValue />
      <StringValue />
      <StringVariable>x</StringVariable>
      <StringValue />
      <StringValue />
     </Concat>
    </IsKnown>
    <BooleanValue>true</BooleanValue>
   </NEBoolean>
  </StartCondition>
 </Node>
</PlexilPlan>
