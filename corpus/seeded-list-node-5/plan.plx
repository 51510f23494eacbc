<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <ExitCondition>
      <BooleanValue>true</BooleanValue>
     </ExitCondition>
     <NodeBody>
      <NodeList />
     </NodeBody>
    </Node>
    <Node NodeType="Update">
     <NodeId>B</NodeId>
     <StartCondition>
      <EQInternal>
       <NodeStateVariable>
        <NodeRef dir="sibling">A</NodeRef>
       </NodeStateVariable>
       <NodeStateValue>FINISHED</NodeStateValue>
      </EQInternal>
     </StartCondition>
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
