<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <AnyParameters />
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
       <Arguments>
        <RealValue>0.0</RealValue>
       </Arguments>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Command">
     <NodeId>B</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
