<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <AND>
    <BooleanValue>true</BooleanValue>
    <BooleanValue>true</BooleanValue>
    <BooleanValue>true</BooleanValue>
   </AND>
  </StartCondition>
 </Node>
</PlexilPlan>
