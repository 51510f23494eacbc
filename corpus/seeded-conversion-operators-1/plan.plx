<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>print</Name>
   <AnyParameters />
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>print</StringValue>
    </Name>
    <Arguments>
     <CEIL>
      <IntegerVariable>x</IntegerVariable>
     </CEIL>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
