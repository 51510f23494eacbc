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
       <InitialValue>
        <StringValue />
       </InitialValue>
      </DeclareVariable>
     </VariableDeclarations>
     <RepeatCondition>
      <LE>
       <IntegerVariable>x</IntegerVariable>
       <IntegerValue>0</IntegerValue>
      </LE>
     </RepeatCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>B</NodeId>
        <NodeBody>
         <Assignment>
          <StringVariable>y</StringVariable>
          <StringRHS>
           <Concat>
            <StringVariable>y</StringVariable>
            <StringValue>a</StringValue>
           </Concat>
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>C</NodeId>
     <StartCondition>
      <EQInternal>
       <NodeStateVariable>
        <NodeRef dir="sibling">A</NodeRef>
       </NodeStateVariable>
       <NodeStateValue>ITERATION_ENDED</NodeStateValue>
      </EQInternal>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>1</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
