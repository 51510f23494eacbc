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
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <ADD>
         <IntegerVariable>x</IntegerVariable>
         <IntegerValue>1</IntegerValue>
        </ADD>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
