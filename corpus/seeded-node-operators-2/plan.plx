<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <PreCondition>
      <BooleanValue>false</BooleanValue>
     </PreCondition>
    </Node>
    <Node NodeType="Command">
     <NodeId>B</NodeId>
     <InvariantCondition>
      <NOT>
       <Failed>
        <NodeRef dir="sibling">A</NodeRef>
       </Failed>
      </NOT>
     </InvariantCondition>
     <EndCondition>
      <BooleanValue>false</BooleanValue>
     </EndCondition>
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
