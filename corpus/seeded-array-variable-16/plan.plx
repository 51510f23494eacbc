<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>go</Name>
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
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>0</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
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
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <NEBoolean>
       <ANY_KNOWN>
        <ArrayVariable>x</ArrayVariable>
       </ANY_KNOWN>
       <BooleanValue>true</BooleanValue>
      </NEBoolean>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
