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
  <ExitCondition>
   <GT>
    <LookupNow>
     <Name>
      <StringValue>time</StringValue>
     </Name>
    </LookupNow>
    <RealValue>1.0</RealValue>
   </GT>
  </ExitCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>x</Name>
       <Type>Boolean</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <ExitCondition>
      <OR>
       <BooleanVariable>x</BooleanVariable>
       <BooleanValue>false</BooleanValue>
      </OR>
     </ExitCondition>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
