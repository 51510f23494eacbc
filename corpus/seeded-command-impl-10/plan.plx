<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Command">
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
   <Command>
    <Name>
     <StringVariable>x</StringVariable>
    </Name>
    <Arguments>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
