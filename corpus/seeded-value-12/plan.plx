<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>String</Type>
   </Return>
   <Parameter>
    <Type>String</Type>
   </Parameter>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue />
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Command>
       <StringVariable>x</StringVariable>
       <Name>
        <StringValue>go</StringValue>
       </Name>
       <Arguments>
        <StringVariable>x</StringVariable>
       </Arguments>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
