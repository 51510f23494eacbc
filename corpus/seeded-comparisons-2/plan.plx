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
   <LT>
    <LookupNow>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
    </LookupNow>
    <RealValue>0.0</RealValue>
   </LT>
  </StartCondition>
  <PreCondition>
   <BooleanValue>false</BooleanValue>
  </PreCondition>
 </Node>
</PlexilPlan>
