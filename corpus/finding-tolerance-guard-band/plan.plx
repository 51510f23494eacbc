<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <GT>
    <LookupOnChange>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
     <Tolerance>
      <RealValue>0.2</RealValue>
     </Tolerance>
    </LookupOnChange>
    <RealValue>0.1</RealValue>
   </GT>
  </StartCondition>
 </Node>
</PlexilPlan>
