<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>2</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <StartCondition>
   <NENumeric>
    <ArrayElement>
     <ArrayVariable>x</ArrayVariable>
     <Index>
      <IntegerValue>0</IntegerValue>
     </Index>
    </ArrayElement>
    <IntegerValue>0</IntegerValue>
   </NENumeric>
  </StartCondition>
 </Node>
</PlexilPlan>
