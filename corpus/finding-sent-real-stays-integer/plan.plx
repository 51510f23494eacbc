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
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
     </LookupNow>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
