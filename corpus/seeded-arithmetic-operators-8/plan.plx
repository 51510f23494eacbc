<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
   <DeclareVariable>
    <Name>y</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <IntegerVariable>y</IntegerVariable>
    <NumericRHS>
     <MIN>
      <IntegerValue>0</IntegerValue>
      <IntegerValue>0</IntegerValue>
      <IntegerVariable>x</IntegerVariable>
     </MIN>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
