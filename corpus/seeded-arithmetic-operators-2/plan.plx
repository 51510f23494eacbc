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
    <IntegerVariable>x</IntegerVariable>
    <NumericRHS>
     <SUB>
      <IntegerVariable>y</IntegerVariable>
     </SUB>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
