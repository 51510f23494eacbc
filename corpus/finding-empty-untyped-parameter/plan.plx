<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Parameter>
    <Name>part1</Name>
    <Type>String</Type>
   </Parameter>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling optional-forms</Comment>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
    <Arguments>
     <StringValue />
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
