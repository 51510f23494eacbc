<?xml version="1.0" encoding="UTF-8"?>
<!-- Not valid by the schema: a literal is UNKNOWN. -->
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <NodeBody>
   <NodeList>
    <Node NodeType="Update">
     <NodeId>A</NodeId>
     <RepeatCondition>
      <BooleanValue>true</BooleanValue>
     </RepeatCondition>
     <NodeBody>
      <Update>
       <Pair>
        <Name>key</Name>
        <EQArray>
         <ArrayValue Type="Integer">
          <IntegerValue>0</IntegerValue>
         </ArrayValue>
         <ArrayValue Type="Integer">
          <IntegerValue>0</IntegerValue>
         </ArrayValue>
        </EQArray>
       </Pair>
       <Pair>
        <Name>key2</Name>
        <REAL_TO_INT>
         <RealValue>UNKNOWN</RealValue>
        </REAL_TO_INT>
       </Pair>
      </Update>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
