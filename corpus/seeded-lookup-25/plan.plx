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
   <LE>
    <LookupOnChange>
     <Name>
      <StringValue>sensor</StringValue>
     </Name>
     <Tolerance>
      <IntegerValue>1</IntegerValue>
     </Tolerance>
    </LookupOnChange>
    <IntegerValue>2</IntegerValue>
   </LE>
  </StartCondition>
 </Node>
</PlexilPlan>
