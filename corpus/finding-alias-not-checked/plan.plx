<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect operand-type/NOT-first</Comment>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>flag</Name>
    <Type>Boolean</Type>
    <InitialValue>
     <BooleanValue>true</BooleanValue>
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
    <Node NodeType="LibraryNodeCall">
     <NodeId>Faulty</NodeId>
     <NodeBody>
      <LibraryNodeCall>
       <NodeId>FaultyLibrary</NodeId>
       <Alias>
        <NodeParameter>given</NodeParameter>
        <NOT>
         <StringVariable>text</StringVariable>
        </NOT>
       </Alias>
      </LibraryNodeCall>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
