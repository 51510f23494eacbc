<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <PreCondition>
   <XOR>
    <BooleanValue>false</BooleanValue>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>1</IntegerValue>
     </Index>
    </ArrayElement>
    <BooleanValue>false</BooleanValue>
   </XOR>
  </PreCondition>
 </Node>
</PlexilPlan>
