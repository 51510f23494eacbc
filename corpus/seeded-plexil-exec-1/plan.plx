<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareMutex>
    <Name>m</Name>
   </DeclareMutex>
  </VariableDeclarations>
  <InvariantCondition>
   <NoChildFailed>
    <NodeRef dir="self" />
   </NoChildFailed>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
