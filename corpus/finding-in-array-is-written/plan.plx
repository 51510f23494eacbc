<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect write-to-in/element</Comment>
  <VariableDeclarations>
   <DeclareArray>
    <Name>counts</Name>
    <Type>Integer</Type>
    <MaxSize>3</MaxSize>
    <InitialValue>
     <ArrayValue Type="Integer">
      <IntegerValue>1</IntegerValue>
     </ArrayValue>
    </InitialValue>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>Outer</NodeId>
     <Interface>
      <In>
       <DeclareArray>
        <Name>counts</Name>
        <Type>Integer</Type>
        <MaxSize>3</MaxSize>
       </DeclareArray>
      </In>
     </Interface>
     <NodeBody>
      <NodeList>
       <Node NodeType="Assignment">
        <NodeId>Faulty</NodeId>
        <NodeBody>
         <Assignment>
          <ArrayElement>
           <ArrayVariable>counts</ArrayVariable>
           <Index>
            <IntegerValue>1</IntegerValue>
           </Index>
          </ArrayElement>
          <NumericRHS>
           <IntegerValue>1</IntegerValue>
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
