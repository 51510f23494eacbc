<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <StartCondition>
      <NOT>
       <IsKnown>
        <IntegerVariable>x</IntegerVariable>
       </IsKnown>
      </NOT>
     </StartCondition>
     <ExitCondition>
      <IterationEnded>
       <NodeRef dir="child">B</NodeRef>
      </IterationEnded>
     </ExitCondition>
     <RepeatCondition>
      <EQInternal>
       <NodeFailureVariable>
        <NodeRef dir="child">B</NodeRef>
       </NodeFailureVariable>
       <NodeFailureValue>PARENT_EXITED</NodeFailureValue>
      </EQInternal>
     </RepeatCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>B</NodeId>
        <NodeBody>
         <Assignment>
          <IntegerVariable>x</IntegerVariable>
          <NumericRHS>
           <IntegerValue>0</IntegerValue>
          </NumericRHS>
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
