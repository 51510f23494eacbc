<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect argument-type/command-String</Comment>
 </Node>
</PlexilPlan>
