<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <EndCondition>
      <OR>
       <BooleanValue>false</BooleanValue>
       <BooleanValue>true</BooleanValue>
      </OR>
     </EndCondition>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
