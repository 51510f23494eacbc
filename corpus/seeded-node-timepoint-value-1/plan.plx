<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <NOT>
    <IsKnown>
     <NodeTimepointValue>
      <NodeRef dir="child">A</NodeRef>
      <NodeStateValue>EXECUTING</NodeStateValue>
      <Timepoint>START</Timepoint>
     </NodeTimepointValue>
    </IsKnown>
   </NOT>
  </InvariantCondition>
  <EndCondition>
   <BooleanValue>false</BooleanValue>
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
