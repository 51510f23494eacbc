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
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <PostCondition>
   <IsKnown>
    <Concat>
     <ArrayElement>
      <ArrayVariable>x</ArrayVariable>
      <Index>
       <LookupNow>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
       </LookupNow>
      </Index>
     </ArrayElement>
     <StringValue />
    </Concat>
   </IsKnown>
  </PostCondition>
 </Node>
</PlexilPlan>
