<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Integer</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root1</NodeId>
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
    <Node NodeType="Empty">
     <NodeId>Set193</NodeId>
    </Node>
    <Node NodeType="Empty">
     <NodeId>Set194</NodeId>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>Set196</NodeId>
     <ExitCondition>
      <BooleanValue>true</BooleanValue>
     </ExitCondition>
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
     <NodeId>Set198</NodeId>
     <StartCondition>
      <BooleanValue>true</BooleanValue>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <IntegerVariable>x</IntegerVariable>
       <NumericRHS>
        <IntegerValue>2</IntegerValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>Set199</NodeId>
     <StartCondition>
      <BooleanValue>true</BooleanValue>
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
    <Node NodeType="Empty">
     <NodeId>Watch202</NodeId>
     <StartCondition>
      <LT>
       <IntegerValue>3</IntegerValue>
       <LookupOnChange>
        <Name>
         <StringValue>sensor</StringValue>
        </Name>
        <Tolerance>
         <IntegerVariable>x</IntegerVariable>
        </Tolerance>
       </LookupOnChange>
      </LT>
     </StartCondition>
     <RepeatCondition>
      <NOT>
       <Finished>
        <NodeRef dir="sibling">Set199</NodeRef>
       </Finished>
      </NOT>
     </RepeatCondition>
    </Node>
    <Node NodeType="Empty">
     <NodeId>Do208</NodeId>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
