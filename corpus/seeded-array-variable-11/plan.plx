<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <ArrayVariable>x</ArrayVariable>
    <ArrayRHS>
     <ArrayValue Type="Integer">
      <IntegerValue>0</IntegerValue>
      <IntegerValue>0</IntegerValue>
     </ArrayValue>
    </ArrayRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
