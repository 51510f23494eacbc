<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Real</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Real">
      <RealValue>0.5</RealValue>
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
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <NumericRHS>
        <RealValue>0.0</RealValue>
       </NumericRHS>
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
       <Name>y</Name>
       <Type>Real</Type>
       <MaxSize>1</MaxSize>
      </DeclareArray>
     </VariableDeclarations>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">B</NodeRef>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>y</ArrayVariable>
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
