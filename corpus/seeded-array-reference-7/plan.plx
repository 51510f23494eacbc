<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="String">
      <StringValue />
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <ArrayElement>
      <ArrayVariable>x</ArrayVariable>
      <Index>
       <IntegerValue>0</IntegerValue>
      </Index>
     </ArrayElement>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
