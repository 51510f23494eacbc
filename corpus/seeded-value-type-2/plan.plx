<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling digit-booleans</Comment>
  <EndCondition>
   <BooleanValue>0</BooleanValue>
  </EndCondition>
 </Node>
</PlexilPlan>
