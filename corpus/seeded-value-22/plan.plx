<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>Any</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <EndCondition>
   <LookupNow>
    <Name>
     <StringValue>sensor</StringValue>
    </Name>
    <Arguments>
     <IntegerValue>1</IntegerValue>
    </Arguments>
   </LookupNow>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
