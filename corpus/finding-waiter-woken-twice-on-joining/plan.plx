<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>Integer</Type>
   </DeclareVariable>
   <DeclareVariable>
    <Name>y</Name>
    <Type>Integer</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <EndCondition>
   <Finished>
    <NodeId>A</NodeId>
   </Finished>
  </EndCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList />
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <PreCondition>
      <NOT>
       <EQInternal>
        <NodeStateVariable>
         <NodeRef dir="sibling">A</NodeRef>
        </NodeStateVariable>
        <NodeStateValue>FINISHING</NodeStateValue>
       </EQInternal>
      </NOT>
     </PreCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>C</NodeId>
     <Priority>0</Priority>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>0</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>D</NodeId>
     <StartCondition>
      <EQInternal>
       <NodeStateVariable>
        <NodeRef dir="sibling">C</NodeRef>
       </NodeStateVariable>
       <NodeStateValue>ITERATION_ENDED</NodeStateValue>
      </EQInternal>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>y</IntegerVariable>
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
