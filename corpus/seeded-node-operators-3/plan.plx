<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <Skipped>
    <NodeRef dir="child">B</NodeRef>
   </Skipped>
  </ExitCondition>
  <InvariantCondition>
   <BooleanValue>true</BooleanValue>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
