<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="String">
      <StringValue />
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <InvariantCondition>
   <BooleanValue>false</BooleanValue>
  </InvariantCondition>
  <NodeBody>
   <Assignment>
    <ArrayVariable>x</ArrayVariable>
    <ArrayRHS>
     <ArrayValue Type="String">
      <StringValue />
     </ArrayValue>
    </ArrayRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
