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
     <MUL>
      <RealValue>-0.0</RealValue>
      <IntegerValue>0</IntegerValue>
      <IntegerVariable>x</IntegerVariable>
     </MUL>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
