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
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <ExitCondition>
      <LookupNow>
       <Name>
        <StringValue>sensor</StringValue>
       </Name>
      </LookupNow>
     </ExitCondition>
     <EndCondition>
      <BooleanValue>false</BooleanValue>
     </EndCondition>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <EndCondition>
      <EQInternal>
       <NodeFailureVariable>
        <NodeId>A</NodeId>
       </NodeFailureVariable>
       <NodeFailureValue>PARENT_EXITED</NodeFailureValue>
      </EQInternal>
     </EndCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
