<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>2</MaxSize>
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
     <ExitCondition>
      <BooleanValue>true</BooleanValue>
     </ExitCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>x</ArrayVariable>
       <ArrayRHS>
        <ArrayValue Type="String">
         <StringValue />
         <StringValue />
        </ArrayValue>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>y</Name>
       <Type>String</Type>
      </DeclareVariable>
     </VariableDeclarations>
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
     <NodeId>C</NodeId>
     <StartCondition>
      <EQBoolean>
       <ANY_KNOWN>
        <ArrayVariable>x</ArrayVariable>
       </ANY_KNOWN>
       <BooleanValue>false</BooleanValue>
      </EQBoolean>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
