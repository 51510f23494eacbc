<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Real</Type>
    <MaxSize>2</MaxSize>
   </DeclareArray>
   <DeclareArray>
    <Name>y</Name>
    <Type>Real</Type>
    <MaxSize>2</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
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
     <StartCondition>
      <NEArray>
       <ArrayVariable>x</ArrayVariable>
       <ArrayVariable>y</ArrayVariable>
      </NEArray>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
