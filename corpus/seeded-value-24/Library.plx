<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <AnyParameters />
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Library</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
    <Arguments>
     <ArrayElement>
      <ArrayVariable>x</ArrayVariable>
      <Index>
       <IntegerValue>0</IntegerValue>
      </Index>
     </ArrayElement>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
