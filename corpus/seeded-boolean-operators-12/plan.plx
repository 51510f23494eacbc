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
     <XOR>
      <BooleanValue>false</BooleanValue>
      <BooleanVariable>x</BooleanVariable>
      <BooleanValue>false</BooleanValue>
     </XOR>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
