<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <StringVariable>x</StringVariable>
    <StringRHS>
     <Concat>
      <StringValue />
      <StringVariable>x</StringVariable>
      <StringValue />
     </Concat>
    </StringRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
