<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <PostCondition>
   <BooleanValue>false</BooleanValue>
  </PostCondition>
 </Node>
</PlexilPlan>
