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
  <StartCondition>
   <EQNumeric>
    <LookupOnChange>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
     <Tolerance>
      <IntegerValue>1</IntegerValue>
     </Tolerance>
    </LookupOnChange>
    <RealValue>0.5</RealValue>
   </EQNumeric>
  </StartCondition>
 </Node>
</PlexilPlan>
