<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Boolean</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Boolean">
      <BooleanValue>true</BooleanValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
       <Arguments>
        <ALL_KNOWN>
         <ArrayVariable>x</ArrayVariable>
        </ALL_KNOWN>
       </Arguments>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <NodeBody>
      <Assignment>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <BooleanRHS>
        <BooleanValue>false</BooleanValue>
       </BooleanRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <StartCondition>
      <ArrayElement>
       <ArrayVariable>x</ArrayVariable>
       <Index>
        <IntegerValue>0</IntegerValue>
       </Index>
      </ArrayElement>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
