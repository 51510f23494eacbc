<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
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
        <ArrayValue Type="Boolean">
         <BooleanValue>false</BooleanValue>
        </ArrayValue>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <VariableDeclarations>
      <DeclareArray>
       <Name>y</Name>
       <Type>Boolean</Type>
       <MaxSize>1</MaxSize>
      </DeclareArray>
     </VariableDeclarations>
     <StartCondition>
      <Finished>
       <NodeId>A</NodeId>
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
