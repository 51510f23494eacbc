<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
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
  <RepeatCondition>
   <NOT>
    <LookupNow>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
    </LookupNow>
   </NOT>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <PostCondition>
      <BooleanValue>false</BooleanValue>
     </PostCondition>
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
     <Priority>0</Priority>
     <ExitCondition>
      <PostconditionFailed>
       <NodeId>A</NodeId>
      </PostconditionFailed>
     </ExitCondition>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue />
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
