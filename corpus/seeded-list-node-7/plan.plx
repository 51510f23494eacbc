<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <NOT>
    <PostconditionFailed>
     <NodeRef dir="self" />
    </PostconditionFailed>
   </NOT>
  </InvariantCondition>
  <NodeBody>
   <NodeList />
  </NodeBody>
 </Node>
</PlexilPlan>
