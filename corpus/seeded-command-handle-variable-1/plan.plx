<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <EndCondition>
   <EQInternal>
    <NodeCommandHandleVariable>
     <NodeRef dir="self" />
    </NodeCommandHandleVariable>
    <NodeCommandHandleValue>COMMAND_RCVD_BY_SYSTEM</NodeCommandHandleValue>
   </EQInternal>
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
