<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <EndCondition>
      <BooleanValue>true</BooleanValue>
     </EndCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>B</NodeId>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
