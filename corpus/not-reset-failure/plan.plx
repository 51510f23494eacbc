<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <PostCondition>
      <BooleanValue>false</BooleanValue>
     </PostCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
    <Node NodeType="Update">
     <NodeId>B</NodeId>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Update>
       <Pair>
        <Name>key</Name>
        <EQInternal>
         <NodeFailureVariable>
          <NodeRef dir="sibling">A</NodeRef>
         </NodeFailureVariable>
         <NodeFailureValue>EXITED</NodeFailureValue>
        </EQInternal>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
