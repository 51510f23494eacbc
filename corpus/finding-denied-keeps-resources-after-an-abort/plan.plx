<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <AnyParameters />
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <Priority>0</Priority>
  <ExitCondition>
   <BooleanValue>true</BooleanValue>
  </ExitCondition>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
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
</PlexilPlan>
