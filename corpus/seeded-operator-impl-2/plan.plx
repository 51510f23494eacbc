<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <ADD>
      <TRUNC>
       <RealValue>0.0</RealValue>
      </TRUNC>
      <DIV>
       <IntegerValue>0</IntegerValue>
       <IntegerValue>1</IntegerValue>
      </DIV>
     </ADD>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
