<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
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
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>y</Name>
       <Type>String</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <InvariantCondition>
      <BooleanValue>false</BooleanValue>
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
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>C</NodeId>
     <VariableDeclarations>
      <DeclareArray>
       <Name>z</Name>
       <Type>String</Type>
       <MaxSize>1</MaxSize>
      </DeclareArray>
     </VariableDeclarations>
     <StartCondition>
      <Finished>
       <NodeId>B</NodeId>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>z</ArrayVariable>
       <ArrayRHS>
        <ArrayVariable>x</ArrayVariable>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
