<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <LibraryNodeDeclaration>
   <Name>A</Name>
  </LibraryNodeDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <PreCondition>
   <NoChildFailed>
    <NodeRef dir="child">A</NodeRef>
   </NoChildFailed>
  </PreCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>B</NodeId>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
