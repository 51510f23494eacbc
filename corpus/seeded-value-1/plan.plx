<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
    <Arguments>
     <RealValue>1.0</RealValue>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
