<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Real</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Real">
      <RealValue>0.0</RealValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <PreCondition>
   <IsKnown>
    <ADD>
     <RealValue>0.0</RealValue>
     <ArrayElement>
      <ArrayVariable>x</ArrayVariable>
      <Index>
       <IntegerValue>0</IntegerValue>
      </Index>
     </ArrayElement>
    </ADD>
   </IsKnown>
  </PreCondition>
 </Node>
</PlexilPlan>
