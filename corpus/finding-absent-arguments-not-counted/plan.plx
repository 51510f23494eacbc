<?xml version="1.0"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>known_command</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
   <Parameter>
    <Type>Integer</Type>
   </Parameter>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect argument-count/command-few</Comment>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>Faulty</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>known_command</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
