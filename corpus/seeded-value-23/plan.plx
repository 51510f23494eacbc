<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>Real</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <LookupNow>
    <Name>
     <StringValue>sensor</StringValue>
    </Name>
    <Arguments>
     <RealValue>1.0</RealValue>
    </Arguments>
   </LookupNow>
  </StartCondition>
 </Node>
</PlexilPlan>
