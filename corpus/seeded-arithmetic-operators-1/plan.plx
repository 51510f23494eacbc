<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>pprint</Name>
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
     <StringValue>pprint</StringValue>
    </Name>
    <Arguments>
     <ADD>
      <IntegerVariable>x</IntegerVariable>
      <RealValue>0.0</RealValue>
     </ADD>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
