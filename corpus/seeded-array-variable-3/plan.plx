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
   <DeclareArray>
    <Name>y</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <InvariantCondition>
   <ANY_KNOWN>
    <ArrayVariable>x</ArrayVariable>
   </ANY_KNOWN>
  </InvariantCondition>
  <NodeBody>
   <Assignment>
    <ArrayVariable>x</ArrayVariable>
    <ArrayRHS>
     <ArrayVariable>y</ArrayVariable>
    </ArrayRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
