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
   <DeclareVariable>
    <Name>y</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <EndCondition>
   <EQInternal>
    <NodeStateVariable>
     <NodeRef dir="child">A</NodeRef>
    </NodeStateVariable>
    <NodeStateValue>EXECUTING</NodeStateValue>
   </EQInternal>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <Interface>
      <In>
       <DeclareVariable>
        <Name>x</Name>
        <Type>Integer</Type>
       </DeclareVariable>
      </In>
     </Interface>
     <EndCondition>
      <Executing>
       <NodeRef dir="parent" />
      </Executing>
     </EndCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>y</IntegerVariable>
       <NumericRHS>
        <IntegerVariable>x</IntegerVariable>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
