<?xml version="1.0" encoding="UTF-8"?>
<!-- Not valid by the schema: a node's field stands where any type may. -->
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>pprint</Name>
   <AnyParameters />
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>pprint</StringValue>
    </Name>
    <Arguments>
     <NodeOutcomeValue>SUCCESS</NodeOutcomeValue>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
