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
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <PostCondition>
      <XOR>
       <BooleanValue>true</BooleanValue>
       <NEInternal>
        <NodeOutcomeVariable>
         <NodeRef dir="sibling">B</NodeRef>
        </NodeOutcomeVariable>
        <NodeOutcomeValue>SKIPPED</NodeOutcomeValue>
       </NEInternal>
      </XOR>
     </PostCondition>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <EndCondition>
      <BooleanValue>false</BooleanValue>
     </EndCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
