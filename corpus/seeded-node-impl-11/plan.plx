<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>0</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <ExitCondition>
      <IsKnown>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
      </IsKnown>
     </ExitCondition>
    </Node>
    <Node NodeType="Command">
     <NodeId>B</NodeId>
     <NodeBody>
      <Command>
       <ArrayVariable>x</ArrayVariable>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <StartCondition>
      <NEArray>
       <ArrayVariable>x</ArrayVariable>
       <ArrayValue Type="Integer">
        <IntegerValue>0</IntegerValue>
       </ArrayValue>
      </NEArray>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
