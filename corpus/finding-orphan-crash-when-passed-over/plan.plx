<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareMutex>
    <Name>m</Name>
   </DeclareMutex>
  </VariableDeclarations>
  <ExitCondition>
   <Executing>
    <NodeId>B</NodeId>
   </Executing>
  </ExitCondition>
  <EndCondition>
   <EQInternal>
    <NodeStateVariable>
     <NodeRef dir="child">B</NodeRef>
    </NodeStateVariable>
    <NodeStateValue>FINISHED</NodeStateValue>
   </EQInternal>
  </EndCondition>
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
     <Priority>0</Priority>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>D</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
