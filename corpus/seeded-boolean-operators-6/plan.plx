<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <EQBoolean>
    <AND>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
     <BooleanValue>false</BooleanValue>
    </AND>
    <BooleanValue>false</BooleanValue>
   </EQBoolean>
  </StartCondition>
 </Node>
</PlexilPlan>
