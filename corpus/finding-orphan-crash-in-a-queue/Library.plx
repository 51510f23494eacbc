<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Library</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
   <DeclareMutex>
    <Name>m</Name>
   </DeclareMutex>
  </VariableDeclarations>
  <ExitCondition>
   <Executing>
    <NodeRef dir="child">E</NodeRef>
   </Executing>
  </ExitCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>D</NodeId>
     <Priority>1</Priority>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>E</NodeId>
     <Priority>0</Priority>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>F</NodeId>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
