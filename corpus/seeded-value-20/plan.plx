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
   <EQNumeric>
    <LookupNow>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
    </LookupNow>
    <IntegerValue>0</IntegerValue>
   </EQNumeric>
  </StartCondition>
 </Node>
</PlexilPlan>
