<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <SkipCondition>
   <NENumeric>
    <STRLEN>
     <StringValue />
    </STRLEN>
    <IntegerValue>0</IntegerValue>
   </NENumeric>
  </SkipCondition>
 </Node>
</PlexilPlan>
