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
   <ArrayElement>
    <ArrayVariable>x</ArrayVariable>
    <Index>
     <IntegerValue>1</IntegerValue>
    </Index>
   </ArrayElement>
  </PreCondition>
 </Node>
</PlexilPlan>
