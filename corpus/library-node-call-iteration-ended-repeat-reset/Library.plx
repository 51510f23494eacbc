<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Library</NodeId>
  <NodeBody>
   <Update />
  </NodeBody>
 </Node>
</PlexilPlan>
