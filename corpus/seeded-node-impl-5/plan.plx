<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>String</Type>
   </Return>
  </CommandDeclaration>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <LE>
    <NodeTimepointValue>
     <NodeRef dir="self" />
     <NodeStateValue>ITERATION_ENDED</NodeStateValue>
     <Timepoint>END</Timepoint>
    </NodeTimepointValue>
    <RealValue>0.0</RealValue>
   </LE>
  </ExitCondition>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
