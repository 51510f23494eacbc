<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Assignment">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <Assignment>
    <StringVariable>x</StringVariable>
    <StringRHS>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
     </LookupNow>
    </StringRHS>
   </Assignment>
  </NodeBody>
 </Node>
</PlexilPlan>
