<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>2</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <StartCondition>
      <NEArray>
       <ArrayValue Type="String">
        <StringValue>ab</StringValue>
        <StringValue>c</StringValue>
       </ArrayValue>
       <ArrayVariable>x</ArrayVariable>
      </NEArray>
     </StartCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>x</ArrayVariable>
       <ArrayRHS>
        <ArrayValue Type="String">
         <StringValue>ab</StringValue>
         <StringValue>c</StringValue>
        </ArrayValue>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
