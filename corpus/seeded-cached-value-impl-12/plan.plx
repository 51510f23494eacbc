<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>printToString</Name>
   <Return>
    <Type>String</Type>
   </Return>
   <AnyParameters />
  </CommandDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Real</Type>
    <MaxSize>3</MaxSize>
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
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <Name>
        <StringValue>printToString</StringValue>
       </Name>
       <Arguments>
        <NEArray>
         <LookupNow>
          <Name>
           <StringValue>sensor</StringValue>
          </Name>
         </LookupNow>
         <ArrayValue Type="Real">
          <RealValue>0.0</RealValue>
         </ArrayValue>
        </NEArray>
       </Arguments>
      </Command>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <AND>
       <LookupNow>
        <Name>
         <StringValue>sensor2</StringValue>
        </Name>
       </LookupNow>
       <BooleanValue>false</BooleanValue>
      </AND>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
