<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <Priority>0</Priority>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="String">
      <StringValue />
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <Command>
    <ResourceList>
     <Resource>
      <ResourceName>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
      </ResourceName>
     </Resource>
    </ResourceList>
    <Name>
     <StringValue>go</StringValue>
    </Name>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
