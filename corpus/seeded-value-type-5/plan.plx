<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Boolean">
      <BooleanValue>false</BooleanValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <ArrayVariable>x</ArrayVariable>
    <ArrayRHS>
     <ArrayValue Type="Boolean">
      <BooleanValue>false</BooleanValue>
     </ArrayValue>
    </ArrayRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
