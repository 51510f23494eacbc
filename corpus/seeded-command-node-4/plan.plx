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
  <EndCondition>
   <BooleanValue>false</BooleanValue>
  </EndCondition>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
