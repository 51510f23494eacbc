<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>Integer</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <EndCondition>
   <OR>
    <AND>
     <Waiting>
      <NodeRef dir="child">A</NodeRef>
     </Waiting>
     <BooleanValue>false</BooleanValue>
    </AND>
    <Finished>
     <NodeRef dir="child">A</NodeRef>
    </Finished>
   </OR>
  </EndCondition>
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
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <NodeBody>
      <Assignment>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <NumericRHS>
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
