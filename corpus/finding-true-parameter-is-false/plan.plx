<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Command">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-spelling word-parameters</Comment>
  <NodeBody>
   <Command>
    <Name>
     <StringValue>go</StringValue>
    </Name>
    <Arguments>
     <BooleanValue>true</BooleanValue>
    </Arguments>
   </Command>
  </NodeBody>
 </Node>
</PlexilPlan>
