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
     <ExitCondition>
      <BooleanValue>true</BooleanValue>
     </ExitCondition>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Update">
     <NodeId>B</NodeId>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">A</NodeRef>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Update>
       <Pair>
        <Name>key</Name>
        <EQInternal>
         <NodeFailureVariable>
          <NodeRef dir="sibling">A</NodeRef>
         </NodeFailureVariable>
         <NodeFailureValue>PARENT_EXITED</NodeFailureValue>
        </EQInternal>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
