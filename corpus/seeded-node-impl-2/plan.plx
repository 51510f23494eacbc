<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <DeclareMutex>
   <Name>m</Name>
  </DeclareMutex>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareMutex>
    <Name>m2</Name>
   </DeclareMutex>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <UsingMutex>
      <Name>m2</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <UsingMutex>
      <Name>m</Name>
      <Name>m2</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
