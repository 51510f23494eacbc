<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
  </CommandDeclaration>
  <CommandDeclaration>
   <Name>go2</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
  </CommandDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>2</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>-1</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
   <DeclareArray>
    <Name>y</Name>
    <Type>Integer</Type>
    <MaxSize>2</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <StartCondition>
      <EQInternal>
       <NodeStateVariable>
        <NodeRef dir="sibling">A</NodeRef>
       </NodeStateVariable>
       <NodeStateValue>FINISHED</NodeStateValue>
      </EQInternal>
     </StartCondition>
     <InvariantCondition>
      <BooleanValue>false</BooleanValue>
     </InvariantCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>x</ArrayVariable>
       <ArrayRHS>
        <ArrayValue Type="Integer">
         <IntegerValue>-1</IntegerValue>
        </ArrayValue>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Command">
     <NodeId>C</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>go2</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>D</NodeId>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">C</NodeRef>
      </Finished>
     </StartCondition>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>E</NodeId>
     <SkipCondition>
      <Finished>
       <NodeRef dir="sibling">D</NodeRef>
      </Finished>
     </SkipCondition>
     <StartCondition>
      <NEArray>
       <ArrayVariable>x</ArrayVariable>
       <ArrayVariable>y</ArrayVariable>
      </NEArray>
     </StartCondition>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>y</ArrayVariable>
       <ArrayRHS>
        <ArrayVariable>x</ArrayVariable>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
