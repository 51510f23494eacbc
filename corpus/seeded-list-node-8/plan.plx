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
  <EndCondition>
   <GT>
    <LookupNow>
     <Name>
      <StringValue>time</StringValue>
     </Name>
    </LookupNow>
    <RealValue>0.0</RealValue>
   </GT>
  </EndCondition>
  <NodeBody>
   <NodeList />
  </NodeBody>
 </Node>
</PlexilPlan>
