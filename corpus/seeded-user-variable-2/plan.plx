<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue>c</StringValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <EndCondition>
   <Finished>
    <NodeRef dir="child">B</NodeRef>
   </Finished>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <Concat>
         <StringValue>state105_</StringValue>
         <StringVariable>x</StringVariable>
        </Concat>
       </Name>
      </LookupNow>
     </StartCondition>
     <ExitCondition>
      <BooleanValue>true</BooleanValue>
     </ExitCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue />
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Update">
     <NodeId>B</NodeId>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
