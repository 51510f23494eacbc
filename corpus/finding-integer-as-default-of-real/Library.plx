<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Library</NodeId>
  <Interface>
   <In>
    <DeclareVariable>
     <Name>x</Name>
     <Type>Real</Type>
     <InitialValue>
      <IntegerValue>0</IntegerValue>
     </InitialValue>
    </DeclareVariable>
   </In>
  </Interface>
 </Node>
</PlexilPlan>
