<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <ExitCondition>
   <BooleanValue>true</BooleanValue>
  </ExitCondition>
  <NodeBody>
   <Assignment>
    <IntegerVariable>x</IntegerVariable>
    <NumericRHS>
     <IntegerValue>0</IntegerValue>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
