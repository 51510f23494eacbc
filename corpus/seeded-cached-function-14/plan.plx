<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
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
  <EndCondition>
   <GT>
    <LookupNow>
     <Name>
      <StringValue>time</StringValue>
     </Name>
    </LookupNow>
    <NodeTimepointValue>
     <NodeRef dir="self" />
     <NodeStateValue>EXECUTING</NodeStateValue>
     <Timepoint>START</Timepoint>
    </NodeTimepointValue>
   </GT>
  </EndCondition>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <Concat>
         <StringValue>a</StringValue>
         <StringVariable>x</StringVariable>
        </Concat>
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
