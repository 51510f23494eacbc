<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <!-- <Node> -->
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Integer</Type>
    <MaxSize>3</MaxSize>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <!-- <Node> -->
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling remarks</Comment>
  <Priority>0</Priority>
  <NodeBody>
   <!-- <Node> -->
   <Command>
    <ResourceList>
     <Resource>
      <ResourceName>
       <!-- <Node> -->
       <StringValue>r</StringValue>
      </ResourceName>
     </Resource>
    </ResourceList>
    <Name>
     <!-- <Node> -->
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
