<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Real</Type>
   </Return>
   <Parameter>
    <Type>String</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue />
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue>a</StringValue>
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <StartCondition>
      <NENumeric>
       <LookupOnChange>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
        <Tolerance>
         <RealValue>0.0</RealValue>
        </Tolerance>
        <Arguments>
         <StringVariable>x</StringVariable>
        </Arguments>
       </LookupOnChange>
       <RealValue>0.0</RealValue>
      </NENumeric>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
