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
    <LookupOnChange>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
     <Tolerance>
      <IntegerValue>-2</IntegerValue>
     </Tolerance>
    </LookupOnChange>
    <IntegerValue>1</IntegerValue>
   </NENumeric>
  </StartCondition>
 </Node>
</PlexilPlan>
