<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>0</IntegerValue>
     </Index>
    </ArrayElement>
    <StringRHS>
     <Concat>
      <StringValue />
      <ArrayElement>
       <ArrayVariable>x</ArrayVariable>
       <Index>
        <IntegerValue>0</IntegerValue>
       </Index>
      </ArrayElement>
      <StringValue />
     </Concat>
    </StringRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
