<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling digit-booleans</Comment>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <ArrayVariable>x</ArrayVariable>
    <ArrayRHS>
     <ArrayValue Type="Boolean">
      <BooleanValue>0</BooleanValue>
     </ArrayValue>
    </ArrayRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
