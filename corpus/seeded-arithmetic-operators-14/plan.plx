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
  <ExitCondition>
   <IsKnown>
    <MUL>
     <NodeTimepointValue>
      <NodeRef dir="child">A</NodeRef>
      <NodeStateValue>EXECUTING</NodeStateValue>
      <Timepoint>START</Timepoint>
     </NodeTimepointValue>
     <IntegerValue>0</IntegerValue>
     <RealValue>0.0</RealValue>
    </MUL>
   </IsKnown>
  </ExitCondition>
  <EndCondition>
   <BooleanValue>true</BooleanValue>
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
