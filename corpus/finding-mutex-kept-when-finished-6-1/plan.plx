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
   <NOT>
    <EQInternal>
     <NodeStateVariable>
      <NodeRef dir="child">B</NodeRef>
     </NodeStateVariable>
     <NodeStateValue>EXECUTING</NodeStateValue>
    </EQInternal>
   </NOT>
  </InvariantCondition>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <StartCondition>
      <Executing>
       <NodeRef dir="sibling">A</NodeRef>
      </Executing>
     </StartCondition>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
