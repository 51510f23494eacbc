<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <PostCondition>
   <PostconditionFailed>
    <NodeRef dir="self" />
   </PostconditionFailed>
  </PostCondition>
  <NodeBody>
   <NodeList />
  </NodeBody>
 </Node>
</PlexilPlan>
