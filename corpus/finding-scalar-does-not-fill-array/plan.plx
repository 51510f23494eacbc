<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>2</MaxSize>
    <InitialValue>
     <IntegerValue>3</IntegerValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
 </Node>
</PlexilPlan>
