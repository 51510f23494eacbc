<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareArray>
    <Name>x</Name>
    <Type>String</Type>
    <MaxSize>1</MaxSize>
   </DeclareArray>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Update">
        <NodeId>B</NodeId>
        <NodeBody>
         <Update>
          <Pair>
           <Name>key</Name>
           <ArrayElement>
            <ArrayVariable>x</ArrayVariable>
            <Index>
             <IntegerValue>0</IntegerValue>
            </Index>
           </ArrayElement>
          </Pair>
         </Update>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
    <Node NodeType="Assignment">
     <NodeId>C</NodeId>
     <NodeBody>
      <Assignment>
       <ArrayElement>
        <ArrayVariable>x</ArrayVariable>
        <Index>
         <IntegerValue>0</IntegerValue>
        </Index>
       </ArrayElement>
       <StringRHS>
        <StringValue>a</StringValue>
       </StringRHS>
      </Assignment>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
