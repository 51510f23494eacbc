<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <LibraryNodeDeclaration>
   <Name>Library</Name>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="LibraryNodeCall">
     <NodeId>A</NodeId>
     <NodeBody>
      <LibraryNodeCall>
       <NodeId>Library</NodeId>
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
