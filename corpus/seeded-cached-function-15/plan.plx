<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
    <InitialValue>
     <IntegerValue>0</IntegerValue>
    </InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>y</Name>
       <Type>String</Type>
      </DeclareVariable>
      <DeclareVariable>
       <Name>z</Name>
       <Type>String</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <StartCondition>
      <OR>
       <BooleanValue>true</BooleanValue>
       <IsKnown>
        <Concat>
         <StringValue />
         <StringValue />
         <StringVariable>y</StringVariable>
         <StringValue />
         <StringValue />
        </Concat>
       </IsKnown>
      </OR>
     </StartCondition>
     <RepeatCondition>
      <LT>
       <IntegerVariable>x</IntegerVariable>
       <IntegerValue>2</IntegerValue>
      </LT>
     </RepeatCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>B</NodeId>
        <NodeBody>
         <Assignment>
          <StringVariable>y</StringVariable>
          <StringRHS>
           <StringValue />
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>C</NodeId>
        <NodeBody>
         <Assignment>
          <IntegerVariable>x</IntegerVariable>
          <NumericRHS>
           <ADD>
            <IntegerVariable>x</IntegerVariable>
            <IntegerValue>1</IntegerValue>
           </ADD>
          </NumericRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>D</NodeId>
        <NodeBody>
         <Assignment>
          <StringVariable>z</StringVariable>
          <StringRHS>
           <StringVariable>y</StringVariable>
          </StringRHS>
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
