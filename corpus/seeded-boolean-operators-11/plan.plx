<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <IsKnown>
    <OR>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
    </OR>
   </IsKnown>
  </StartCondition>
 </Node>
</PlexilPlan>
