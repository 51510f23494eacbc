<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
  </CommandDeclaration>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
  <StateDeclaration>
   <Name>sensor2</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <StringValue>sensor</StringValue>
       </Name>
      </LookupNow>
     </StartCondition>
     <InvariantCondition>
      <BooleanValue>false</BooleanValue>
     </InvariantCondition>
     <NodeBody>
      <Update />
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
        <NodeTimepointValue>
         <NodeRef dir="sibling">A</NodeRef>
         <NodeStateValue>FAILING</NodeStateValue>
         <Timepoint>START</Timepoint>
        </NodeTimepointValue>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
    <Node NodeType="Command">
     <NodeId>C</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <StringValue>sensor2</StringValue>
       </Name>
      </LookupNow>
     </StartCondition>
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
