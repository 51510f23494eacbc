<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>String</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <Concat>
      <LookupNow>
       <Name>
        <StringValue>sensor</StringValue>
       </Name>
      </LookupNow>
     </Concat>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
