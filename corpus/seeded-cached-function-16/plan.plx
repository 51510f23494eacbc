<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <NodeBody>
      <Assignment>
       <StringVariable>x</StringVariable>
       <StringRHS>
        <StringValue />
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <IsKnown>
       <Concat>
        <StringValue />
        <StringValue />
        <StringValue />
        <StringValue />
        <StringVariable>x</StringVariable>
       </Concat>
      </IsKnown>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
