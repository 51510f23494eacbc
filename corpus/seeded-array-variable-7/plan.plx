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
   <DeclareVariable>
    <Name>y</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <InvariantCondition>
   <IsKnown>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>0</IntegerValue>
     </Index>
    </ArrayElement>
   </IsKnown>
  </InvariantCondition>
  <NodeBody>
   <Assignment>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>0</IntegerValue>
     </Index>
    </ArrayElement>
    <StringRHS>
     <StringVariable>y</StringVariable>
    </StringRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
