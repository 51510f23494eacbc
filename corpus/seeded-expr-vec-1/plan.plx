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
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
    <Arguments>
     <BooleanValue>false</BooleanValue>
     <ADD>
      <IntegerValue>0</IntegerValue>
      <IntegerValue>0</IntegerValue>
     </ADD>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
     <IntegerValue>0</IntegerValue>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
