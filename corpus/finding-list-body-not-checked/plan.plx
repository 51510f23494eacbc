<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect wrong-body/NodeList</Comment>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>Faulty</NodeId>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
