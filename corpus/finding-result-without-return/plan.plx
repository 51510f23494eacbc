<?xml version="1.0"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>silent_command</Name>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect result-type/command-none</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>count</Name>
    <Type>Integer</Type>
    <InitialValue>
     <IntegerValue>1</IntegerValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>Faulty</NodeId>
     <NodeBody>
      <Command>
       <IntegerVariable>count</IntegerVariable>
       <Name>
        <StringValue>silent_command</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
