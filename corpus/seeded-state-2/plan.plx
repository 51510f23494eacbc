<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>String</Type>
   </Parameter>
   <Parameter>
    <Type>Integer</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <StartCondition>
   <NEBoolean>
    <IsKnown>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
      <Arguments>
       <StringValue />
       <IntegerValue>0</IntegerValue>
      </Arguments>
     </LookupNow>
    </IsKnown>
    <BooleanValue>true</BooleanValue>
   </NEBoolean>
  </StartCondition>
 </Node>
</PlexilPlan>
