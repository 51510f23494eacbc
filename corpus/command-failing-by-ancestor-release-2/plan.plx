<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <NOT>
    <EQInternal>
     <NodeOutcomeVariable>
      <NodeRef dir="child">A</NodeRef>
     </NodeOutcomeVariable>
     <NodeOutcomeValue>SKIPPED</NodeOutcomeValue>
    </EQInternal>
   </NOT>
  </InvariantCondition>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <SkipCondition>
      <BooleanValue>true</BooleanValue>
     </SkipCondition>
    </Node>
    <Node NodeType="Command">
     <NodeId>B</NodeId>
     <Priority>1</Priority>
     <NodeBody>
      <Command>
       <ResourceList>
        <Resource>
         <ResourceName>
          <StringValue>r</StringValue>
         </ResourceName>
        </Resource>
       </ResourceList>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
