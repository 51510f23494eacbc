<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue />
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <StartCondition>
      <NEString>
       <Concat>
        <StringValue>a</StringValue>
        <StringValue>ab</StringValue>
        <StringValue>b</StringValue>
        <StringValue>b</StringValue>
        <StringValue>c</StringValue>
       </Concat>
       <StringVariable>x</StringVariable>
      </NEString>
     </StartCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue>aabbbc</StringValue>
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
