<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Real</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <RealVariable>x</RealVariable>
    <NumericRHS>
     <MOD>
      <MAX>
       <IntegerValue>0</IntegerValue>
       <IntegerValue>0</IntegerValue>
       <IntegerValue>0</IntegerValue>
      </MAX>
      <RealValue>1.0</RealValue>
     </MOD>
    </NumericRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
