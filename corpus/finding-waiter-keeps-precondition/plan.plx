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
  <VariableDeclarations>
   <DeclareMutex>
    <Name>m</Name>
   </DeclareMutex>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
     <PreCondition>
      <NOT>
       <LookupNow>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
       </LookupNow>
      </NOT>
     </PreCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
