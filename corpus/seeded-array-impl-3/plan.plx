<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>2</MaxSize>
    <InitialValue>
     <ArrayValue Type="String">
      <StringValue />
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>1</IntegerValue>
     </Index>
    </ArrayElement>
    <StringRHS>
     <StringValue />
    </StringRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
