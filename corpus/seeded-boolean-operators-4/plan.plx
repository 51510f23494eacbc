<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <BooleanValue>true</BooleanValue>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <StartCondition>
      <AND>
       <LookupNow>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
       </LookupNow>
       <BooleanValue>false</BooleanValue>
      </AND>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
