<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <DeclareMutex>
   <Name>m</Name>
  </DeclareMutex>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <UsingMutex>
   <Name>m</Name>
  </UsingMutex>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>Inner</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
