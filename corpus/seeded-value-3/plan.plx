<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <StateDeclaration>
   <Name>time</Name>
   <Return>
    <Type>Real</Type>
   </Return>
  </StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <VariableDeclarations>
      <DeclareVariable>
       <Name>x</Name>
       <Type>Real</Type>
      </DeclareVariable>
     </VariableDeclarations>
     <NodeBody>
      <Assignment>
       <RealVariable>x</RealVariable>
       <NumericRHS>
        <NodeTimepointValue>
         <NodeRef dir="sibling">A</NodeRef>
         <NodeStateValue>INACTIVE</NodeStateValue>
         <Timepoint>START</Timepoint>
        </NodeTimepointValue>
       </NumericRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
