<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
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
  <NodeBody>
   <NodeList>
    <Node NodeType="Empty">
     <NodeId>A</NodeId>
     <Interface>
      <In>
       <DeclareVariable>
        <Name>x</Name>
        <Type>Real</Type>
       </DeclareVariable>
      </In>
     </Interface>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
