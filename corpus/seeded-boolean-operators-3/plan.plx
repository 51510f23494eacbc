<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <BooleanValue>true</BooleanValue>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>B</NodeId>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
    <Node NodeType="NodeList">
     <NodeId>C</NodeId>
     <InvariantCondition>
      <BooleanValue>false</BooleanValue>
     </InvariantCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>D</NodeId>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
