<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
    <InitialValue>
     <IntegerValue>0</IntegerValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <InvariantCondition>
      <BooleanValue>false</BooleanValue>
     </InvariantCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <NEBoolean>
       <IsKnown>
        <IntegerVariable>x</IntegerVariable>
       </IsKnown>
       <BooleanValue>true</BooleanValue>
      </NEBoolean>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
