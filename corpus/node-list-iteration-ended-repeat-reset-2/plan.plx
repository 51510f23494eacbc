<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <NodeBody>
      <Update>
       <Pair>
        <Name>key</Name>
        <EQInternal>
         <NodeOutcomeVariable>
          <NodeRef dir="parent" />
         </NodeOutcomeVariable>
         <NodeOutcomeValue>SUCCESS</NodeOutcomeValue>
        </EQInternal>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
