<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Boolean</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <InvariantCondition>
   <BooleanVariable>x</BooleanVariable>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <SkipCondition>
      <AND>
       <BooleanVariable>x</BooleanVariable>
       <BooleanValue>false</BooleanValue>
       <BooleanValue>false</BooleanValue>
       <BooleanValue>false</BooleanValue>
       <BooleanValue>false</BooleanValue>
      </AND>
     </SkipCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
