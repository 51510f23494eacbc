<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Boolean</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <OR>
      <BooleanVariable>x</BooleanVariable>
      <BooleanValue>false</BooleanValue>
     </OR>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
