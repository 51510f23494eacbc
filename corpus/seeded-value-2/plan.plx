<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>String</Type>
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
     <StringValue />
    </Arguments>
   </LookupNow>
  </StartCondition>
 </Node>
</PlexilPlan>
