<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <LibraryNodeDeclaration>
   <Name>Library</Name>
   <Interface>
    <In>
     <DeclareVariable>
      <Name>y</Name>
      <Type>Boolean</Type>
     </DeclareVariable>
     <DeclareVariable>
      <Name>z</Name>
      <Type>Boolean</Type>
     </DeclareVariable>
    </In>
   </Interface>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList />
     </NodeBody>
    </Node>
    <Node NodeType="LibraryNodeCall">
     <NodeId>B</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>x</Name>
       <Type>Boolean</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <NodeBody>
      <LibraryNodeCall>
       <NodeId>Library</NodeId>
       <Alias>
        <NodeParameter>y</NodeParameter>
        <NoChildFailed>
         <NodeId>A</NodeId>
        </NoChildFailed>
       </Alias>
       <Alias>
        <NodeParameter>z</NodeParameter>
        <BooleanVariable>x</BooleanVariable>
       </Alias>
      </LibraryNodeCall>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
