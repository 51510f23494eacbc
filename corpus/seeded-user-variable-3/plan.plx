<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue />
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>y</Name>
       <Type>String</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringVariable>y</StringVariable>
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <NEBoolean>
       <IsKnown>
        <StringVariable>x</StringVariable>
       </IsKnown>
       <BooleanValue>true</BooleanValue>
      </NEBoolean>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
