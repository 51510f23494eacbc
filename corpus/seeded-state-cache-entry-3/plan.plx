<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
  </CommandDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>B</NodeId>
        <RepeatCondition>
         <LookupNow>
          <Name>
           <StringValue>sensor</StringValue>
          </Name>
         </LookupNow>
        </RepeatCondition>
       </Node>
       <Node NodeType="Command">
        <NodeId>C</NodeId>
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
    <Node NodeType="NodeList">
     <NodeId>D</NodeId>
     <StartCondition>
      <LookupNow>
       <Name>
        <StringValue>sensor</StringValue>
       </Name>
      </LookupNow>
     </StartCondition>
     <RepeatCondition>
      <NOT>
       <LookupNow>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
       </LookupNow>
      </NOT>
     </RepeatCondition>
     <NodeBody>
      <NodeList />
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
