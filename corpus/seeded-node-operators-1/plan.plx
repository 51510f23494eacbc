<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <EndCondition>
   <Inactive>
    <NodeRef dir="child">A</NodeRef>
   </Inactive>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
