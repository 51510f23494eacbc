<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <SkipCondition>
      <IsKnown>
       <NodeOutcomeVariable>
        <NodeRef dir="sibling">B</NodeRef>
       </NodeOutcomeVariable>
      </IsKnown>
     </SkipCondition>
     <StartCondition>
      <BooleanValue>false</BooleanValue>
     </StartCondition>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
