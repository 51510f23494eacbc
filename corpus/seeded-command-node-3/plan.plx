<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <AnyParameters />
  </CommandDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>String</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <NOT>
    <NEString>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
     </LookupNow>
     <StringValue />
    </NEString>
   </NOT>
  </InvariantCondition>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
