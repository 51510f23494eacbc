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
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <PostCondition>
      <IsKnown>
       <IntegerVariable>x</IntegerVariable>
      </IsKnown>
     </PostCondition>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>1</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <StartCondition>
      <EQNumeric>
       <IntegerVariable>x</IntegerVariable>
       <IntegerValue>0</IntegerValue>
      </EQNumeric>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
