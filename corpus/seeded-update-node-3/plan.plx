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
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <LookupNow>
    <Name>
     <StringValue>sensor</StringValue>
    </Name>
   </LookupNow>
  </ExitCondition>
  <NodeBody>
   <Update />
  </NodeBody>
 </Node>
</PlexilPlan>
