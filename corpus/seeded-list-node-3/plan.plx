<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <AnyParameters />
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
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="NodeList">
     <NodeId>B</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>x</Name>
       <Type>Boolean</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <InvariantCondition>
      <NOT>
       <EQString>
        <LookupNow>
         <Name>
          <StringValue>sensor</StringValue>
         </Name>
        </LookupNow>
        <StringValue />
       </EQString>
      </NOT>
     </InvariantCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="NodeList">
        <NodeId>C</NodeId>
        <InvariantCondition>
         <BooleanValue>true</BooleanValue>
        </InvariantCondition>
        <NodeBody>
         <NodeList>
          <Node NodeType="Empty">
           <NodeId>D</NodeId>
          </Node>
         </NodeList>
        </NodeBody>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>E</NodeId>
        <NodeBody>
         <Assignment>
          <BooleanVariable>x</BooleanVariable>
          <BooleanRHS>
           <BooleanValue>false</BooleanValue>
          </BooleanRHS>
         </Assignment>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
