<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect comparison-type/EQNumeric</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>flag</Name>
    <Type>Boolean</Type>
    <InitialValue>
     <BooleanValue>true</BooleanValue>
    </InitialValue>
   </DeclareVariable>
   <DeclareVariable>
    <Name>level</Name>
    <Type>Real</Type>
    <InitialValue>
     <RealValue>1.5</RealValue>
    </InitialValue>
   </DeclareVariable>
   <DeclareVariable>
    <Name>text</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue>a</StringValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>Faulty</NodeId>
     <NodeBody>
      <Assignment>
       <BooleanVariable>flag</BooleanVariable>
       <BooleanRHS>
        <EQNumeric>
         <StringVariable>text</StringVariable>
         <StringVariable>text</StringVariable>
        </EQNumeric>
       </BooleanRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
