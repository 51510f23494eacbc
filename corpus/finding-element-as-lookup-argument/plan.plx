<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration>
   <Name>pprintToString</Name>
   <Return>
    <Type>String</Type>
   </Return>
   <AnyParameters />
  </CommandDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Boolean</Type>
   </Return>
   <Parameter>
    <Type>Integer</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>pprintToString</StringValue>
    </Name>
    <Arguments>
     <LookupNow>
      <Name>
       <StringValue>sensor</StringValue>
      </Name>
      <Arguments>
       <ArrayElement>
        <ArrayValue Type="Integer">
         <IntegerValue>0</IntegerValue>
        </ArrayValue>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
      </Arguments>
     </LookupNow>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
