<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
  <StateDeclaration>
   <Name>sensor</Name>
   <Return>
    <Type>Real</Type>
   </Return>
   <Parameter>
    <Type>String</Type>
   </Parameter>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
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
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>B</NodeId>
        <StartCondition>
         <IsKnown>
          <NodeTimepointValue>
           <NodeId>D</NodeId>
           <NodeStateValue>EXECUTING</NodeStateValue>
           <Timepoint>END</Timepoint>
          </NodeTimepointValue>
         </IsKnown>
        </StartCondition>
        <NodeBody>
         <Assignment>
          <IntegerVariable>x</IntegerVariable>
          <NumericRHS>
           <IntegerValue>0</IntegerValue>
          </NumericRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Empty">
        <NodeId>C</NodeId>
        <PreCondition>
         <BooleanValue>false</BooleanValue>
        </PreCondition>
       </Node>
       <Node NodeType="Empty">
        <NodeId>D</NodeId>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>E</NodeId>
        <StartCondition>
         <IterationEnded>
          <NodeRef dir="sibling">C</NodeRef>
         </IterationEnded>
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
    <Node NodeType="NodeList">
     <NodeId>F</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>z</Name>
       <Type>String</Type>
      </DeclareVariable>
      <DeclareVariable>
       <Name>v4</Name>
       <Type>String</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <NodeBody>
      <NodeList>
       <Node NodeType="NodeList">
        <NodeId>G</NodeId>
        <NodeBody>
         <NodeList>
          <Node NodeType="Empty">
           <NodeId>H</NodeId>
          </Node>
         </NodeList>
        </NodeBody>
       </Node>
       <Node NodeType="Empty">
        <NodeId>N9</NodeId>
        <StartCondition>
         <Finished>
          <NodeId>G</NodeId>
         </Finished>
        </StartCondition>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>N10</NodeId>
        <StartCondition>
         <EQInternal>
          <NodeStateVariable>
           <NodeId>N9</NodeId>
          </NodeStateVariable>
          <NodeStateValue>FINISHED</NodeStateValue>
         </EQInternal>
        </StartCondition>
        <NodeBody>
         <Assignment>
          <StringVariable>z</StringVariable>
          <StringRHS>
           <StringValue />
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Empty">
        <NodeId>N11</NodeId>
        <StartCondition>
         <Finished>
          <NodeRef dir="sibling">N10</NodeRef>
         </Finished>
        </StartCondition>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>N12</NodeId>
        <StartCondition>
         <Finished>
          <NodeRef dir="sibling">N11</NodeRef>
         </Finished>
        </StartCondition>
        <ExitCondition>
         <BooleanValue>true</BooleanValue>
        </ExitCondition>
        <NodeBody>
         <Assignment>
          <StringVariable>z</StringVariable>
          <StringRHS>
           <StringValue>a</StringValue>
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Assignment">
        <NodeId>N13</NodeId>
        <StartCondition>
         <NEBoolean>
          <IsKnown>
           <StringVariable>z</StringVariable>
          </IsKnown>
          <BooleanValue>true</BooleanValue>
         </NEBoolean>
        </StartCondition>
        <RepeatCondition>
         <BooleanValue>true</BooleanValue>
        </RepeatCondition>
        <NodeBody>
         <Assignment>
          <StringVariable>v4</StringVariable>
          <StringRHS>
           <StringValue />
          </StringRHS>
         </Assignment>
        </NodeBody>
       </Node>
       <Node NodeType="Empty">
        <NodeId>N14</NodeId>
        <StartCondition>
         <IsKnown>
          <LookupNow>
           <Name>
            <StringValue>sensor</StringValue>
           </Name>
           <Arguments>
            <StringValue />
           </Arguments>
          </LookupNow>
         </IsKnown>
        </StartCondition>
        <EndCondition>
         <NOT>
          <LT>
           <RealValue>0.0</RealValue>
           <LookupOnChange>
            <Name>
             <StringValue>sensor</StringValue>
            </Name>
            <Tolerance>
             <RealValue>0.0</RealValue>
            </Tolerance>
            <Arguments>
             <StringVariable>z</StringVariable>
            </Arguments>
           </LookupOnChange>
          </LT>
         </NOT>
        </EndCondition>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
