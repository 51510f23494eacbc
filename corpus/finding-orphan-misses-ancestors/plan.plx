<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <GE>
    <LookupNow>
     <Name>
      <StringValue>time</StringValue>
     </Name>
    </LookupNow>
    <RealValue>1.0</RealValue>
   </GE>
  </ExitCondition>
  <EndCondition>
   <EQInternal>
    <NodeStateVariable>
     <NodeRef dir="child">A</NodeRef>
    </NodeStateVariable>
    <NodeStateValue>EXECUTING</NodeStateValue>
   </EQInternal>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <StringValue>sensor</StringValue>
       </Name>
      </LookupNow>
     </StartCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Update />
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
