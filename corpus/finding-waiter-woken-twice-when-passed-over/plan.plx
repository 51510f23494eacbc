<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
  </CommandDeclaration>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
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
  <InvariantCondition>
   <NOT>
    <Executing>
     <NodeRef dir="child">A</NodeRef>
    </Executing>
   </NOT>
  </InvariantCondition>
  <EndCondition>
   <GE>
    <LookupNow>
     <Name>
      <StringValue>time</StringValue>
     </Name>
    </LookupNow>
    <RealValue>1.0</RealValue>
   </GE>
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
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <Priority>0</Priority>
     <UsingMutex>
      <Name>m</Name>
     </UsingMutex>
    </Node>
    <Node NodeType="Command">
     <NodeId>D</NodeId>
     <NodeBody>
      <Command>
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
