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
    <RealValue>1.0</RealValue>
    <LookupOnChange>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
     <Tolerance>
      <IntegerValue>3</IntegerValue>
     </Tolerance>
    </LookupOnChange>
   </GT>
  </StartCondition>
 </Node>
</PlexilPlan>
