<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>2</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>B</NodeId>
     <StartCondition>
      <Finished>
       <NodeRef dir="sibling">A</NodeRef>
      </Finished>
     </StartCondition>
     <NodeBody>
      <Assignment>
       <ArrayVariable>x</ArrayVariable>
       <ArrayRHS>
        <ArrayValue Type="String">
         <StringValue />
         <StringValue />
        </ArrayValue>
       </ArrayRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Empty">
     <NodeId>C</NodeId>
     <EndCondition>
      <ALL_KNOWN>
       <ArrayVariable>x</ArrayVariable>
      </ALL_KNOWN>
     </EndCondition>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
