<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect operand-count/DIV-many</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>level</Name>
    <Type>Real</Type>
    <InitialValue>
     <RealValue>1.5</RealValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>Faulty</NodeId>
     <StartCondition>
      <LT>
       <DIV>
        <RealVariable>level</RealVariable>
        <RealVariable>level</RealVariable>
        <RealVariable>level</RealVariable>
       </DIV>
       <IntegerValue>1</IntegerValue>
      </LT>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
