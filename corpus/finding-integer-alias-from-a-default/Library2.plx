<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Library2</NodeId>
  <Interface>
   <In>
    <DeclareVariable>
     <Name>y</Name>
     <Type>Real</Type>
    </DeclareVariable>
   </In>
  </Interface>
 </Node>
</PlexilPlan>
