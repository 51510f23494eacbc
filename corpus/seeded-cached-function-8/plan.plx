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
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <Concat>
         <StringValue />
         <StringValue />
         <StringVariable>x</StringVariable>
         <StringValue />
         <StringValue />
        </Concat>
       </Name>
      </LookupNow>
     </StartCondition>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <StringVariable>x</StringVariable>
       </Name>
      </LookupNow>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
