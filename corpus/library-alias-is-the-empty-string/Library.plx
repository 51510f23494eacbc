<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Library</NodeId>
  <Interface>
   <In>
    <DeclareVariable>
     <Name>x</Name>
     <Type>String</Type>
    </DeclareVariable>
   </In>
  </Interface>
 </Node>
</PlexilPlan>
