<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <Concat>
      <StringVariable>x</StringVariable>
      <StringValue />
     </Concat>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
