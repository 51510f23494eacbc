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
  <NodeBody>
   <Assignment>
    <IntegerVariable>x</IntegerVariable>
    <NumericRHS>
     <MIN>
      <IntegerValue>0</IntegerValue>
      <IntegerValue>0</IntegerValue>
      <IntegerValue>1</IntegerValue>
     </MIN>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
