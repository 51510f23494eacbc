<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Integer</Type>
    <MaxSize>3</MaxSize>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <BooleanValue>false</BooleanValue>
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
