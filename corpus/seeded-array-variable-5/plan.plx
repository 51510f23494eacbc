<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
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
  <SkipCondition>
   <EQString>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>1</IntegerValue>
     </Index>
    </ArrayElement>
    <StringValue />
   </EQString>
  </SkipCondition>
 </Node>
</PlexilPlan>
