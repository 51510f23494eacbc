<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Parameter>
    <Type>String</Type>
   </Parameter>
  </CommandDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>String</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
    <InitialValue>
     <StringValue />
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>B</NodeId>
        <InvariantCondition>
         <BooleanValue>false</BooleanValue>
        </InvariantCondition>
        <NodeBody>
         <Assignment>
          <StringVariable>x</StringVariable>
          <StringRHS>
           <LookupNow>
            <Name>
             <StringValue>sensor</StringValue>
            </Name>
           </LookupNow>
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
    <Node NodeType="Command">
     <NodeId>C</NodeId>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">A</NodeRef>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
       <Arguments>
        <StringVariable>x</StringVariable>
       </Arguments>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
