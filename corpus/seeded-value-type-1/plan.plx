<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>state52</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>Any</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <LookupNow>
    <Name>
     <StringValue>state52</StringValue>
    </Name>
    <Arguments>
     <BooleanValue>false</BooleanValue>
    </Arguments>
   </LookupNow>
  </ExitCondition>
 </Node>
</PlexilPlan>
