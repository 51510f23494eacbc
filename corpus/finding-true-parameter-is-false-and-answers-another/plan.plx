<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <LibraryNodeDeclaration>
   <Name>Library</Name>
   <Interface>
    <InOut>
     <DeclareVariable>
      <Name>y</Name>
      <Type>Boolean</Type>
     </DeclareVariable>
    </InOut>
   </Interface>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling word-parameters</Comment>
  <NodeBody>
   <NodeList>
    <Node NodeType="LibraryNodeCall">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>x</Name>
       <Type>Boolean</Type>
       <InitialValue>
        <BooleanValue>true</BooleanValue>
       </InitialValue>
      </DeclareVariable>
     </VariableDeclarations>
     <NodeBody>
      <LibraryNodeCall>
       <NodeId>Library</NodeId>
       <Alias>
        <NodeParameter>y</NodeParameter>
        <BooleanVariable>x</BooleanVariable>
       </Alias>
      </LibraryNodeCall>
     </NodeBody>
    </Node>
    <Node NodeType="LibraryNodeCall">
     <NodeId>B</NodeId>
     <NodeBody>
      <LibraryNodeCall>
       <NodeId>Library</NodeId>
      </LibraryNodeCall>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
