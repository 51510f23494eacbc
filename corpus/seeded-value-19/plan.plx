<?xml version="1.0" encoding="UTF-8"?>
<!-- Not valid by the schema: a node's field stands where any type may. -->
<PlexilPlan>
 <Node NodeType="Update">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Update>
    <Pair>
     <Name>key</Name>
     <NodeStateValue>WAITING</NodeStateValue>
    </Pair>
   </Update>
  </NodeBody>
 </Node>
</PlexilPlan>
