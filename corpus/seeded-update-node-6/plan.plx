<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
  <LibraryNodeDeclaration>
   <Name>A</Name>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <NEInternal>
    <NodeFailureVariable>
     <NodeRef dir="child">A</NodeRef>
    </NodeFailureVariable>
    <NodeFailureValue>POST_CONDITION_FAILED</NodeFailureValue>
   </NEInternal>
  </ExitCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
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
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
