<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <NENumeric>
    <MAX>
     <RealValue>0.0</RealValue>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
     </LookupNow>
     <RealValue>0.0</RealValue>
    </MAX>
    <IntegerValue>0</IntegerValue>
   </NENumeric>
  </StartCondition>
 </Node>
</PlexilPlan>
