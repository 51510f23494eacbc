<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <PreCondition>
   <BooleanValue>false</BooleanValue>
  </PreCondition>
  <ExitCondition>
   <LookupNow>
    <Name>
     <StringValue>sensor</StringValue>
    </Name>
   </LookupNow>
  </ExitCondition>
 </Node>
</PlexilPlan>
