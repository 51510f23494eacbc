<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect repeated-element/StartCondition-BooleanVariable</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>flag</Name>
    <Type>Boolean</Type>
    <InitialValue>
     <BooleanValue>true</BooleanValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>Faulty</NodeId>
     <StartCondition>
      <BooleanVariable>flag</BooleanVariable>
      <BooleanVariable>flag</BooleanVariable>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
