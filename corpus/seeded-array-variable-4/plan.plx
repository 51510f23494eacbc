<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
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
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareArray>
       <Name>y</Name>
       <Type>String</Type>
       <MaxSize>1</MaxSize>
      </DeclareArray>
     </VariableDeclarations>
     <NodeBody>
      <Assignment>
       <ArrayVariable>x</ArrayVariable>
       <ArrayRHS>
        <ArrayVariable>y</ArrayVariable>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>B</NodeId>
     <StartCondition>
      <NEBoolean>
       <IsKnown>
        <ArrayElement>
         <ArrayVariable>x</ArrayVariable>
         <Index>
          <IntegerValue>0</IntegerValue>
         </Index>
        </ArrayElement>
       </IsKnown>
       <BooleanValue>true</BooleanValue>
      </NEBoolean>
     </StartCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
