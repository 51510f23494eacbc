<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <MUL>
      <MOD>
       <IntegerValue>0</IntegerValue>
       <IntegerValue>0</IntegerValue>
      </MOD>
      <RealValue>0.0</RealValue>
     </MUL>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
