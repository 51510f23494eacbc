<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <LibraryNodeDeclaration>
   <Name>Library</Name>
   <Interface>
    <In>
     <DeclareVariable>
      <Name>x</Name>
      <Type>String</Type>
     </DeclareVariable>
    </In>
   </Interface>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="LibraryNodeCall">
  <NodeId>Root</NodeId>
  <NodeBody>
   <LibraryNodeCall>
    <NodeId>Library</NodeId>
    <Alias>
     <NodeParameter>x</NodeParameter>
     <StringValue />
    </Alias>
   </LibraryNodeCall>
  </NodeBody>
 </Node>
</PlexilPlan>
