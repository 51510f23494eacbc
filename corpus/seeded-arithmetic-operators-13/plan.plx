<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Real</Type>
   </DeclareVariable>
   <DeclareVariable>
    <Name>y</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <RealVariable>x</RealVariable>
    <NumericRHS>
     <SUB>
      <RealValue>0.0</RealValue>
      <RealValue>0.0</RealValue>
      <IntegerVariable>y</IntegerVariable>
     </SUB>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
