<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <EndCondition>
   <NOT>
    <IsKnown>
     <LookupOnChange>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
      <Tolerance>
       <RealValue>1.0</RealValue>
      </Tolerance>
     </LookupOnChange>
    </IsKnown>
   </NOT>
  </EndCondition>
 </Node>
</PlexilPlan>
