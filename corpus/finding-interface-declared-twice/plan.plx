<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect duplicate-variable/InOut-twice</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>count</Name>
    <Type>Integer</Type>
    <InitialValue>
     <IntegerValue>1</IntegerValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>Faulty</NodeId>
     <Interface>
      <InOut>
       <DeclareVariable>
        <Name>count</Name>
        <Type>Integer</Type>
       </DeclareVariable>
       <DeclareVariable>
        <Name>count</Name>
        <Type>Integer</Type>
        <InitialValue>
         <IntegerValue>1</IntegerValue>
        </InitialValue>
       </DeclareVariable>
      </InOut>
     </Interface>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
