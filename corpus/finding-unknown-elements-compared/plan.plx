<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>1</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
   <DeclareArray>
    <Name>y</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
   <DeclareVariable>
    <Name>z</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>A</NodeId>
     <NodeBody>
      <Assignment>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <NumericRHS>
        <IntegerVariable>z</IntegerVariable>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Update">
     <NodeId>B</NodeId>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">A</NodeRef>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Update>
       <Pair>
        <Name>key</Name>
        <EQArray>
         <ArrayVariable>x</ArrayVariable>
         <ArrayVariable>y</ArrayVariable>
        </EQArray>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
