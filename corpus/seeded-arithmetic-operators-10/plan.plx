<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <MAX>
      <IntegerVariable>x</IntegerVariable>
      <IntegerValue>0</IntegerValue>
      <IntegerValue>0</IntegerValue>
     </MAX>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
