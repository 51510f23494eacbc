<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <PostCondition>
   <BooleanValue>false</BooleanValue>
  </PostCondition>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
