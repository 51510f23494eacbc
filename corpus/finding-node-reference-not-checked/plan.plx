<?xml version="1.0"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <Comment>plexdiff-defect unknown-node/outcome</Comment>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>Other</NodeId>
     <NodeBody>
      <NodeList>
       <Node NodeType="Empty">
        <NodeId>Nephew</NodeId>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
    <Node NodeType="NodeList">
     <NodeId>Faulty</NodeId>
     <PostCondition>
      <IsKnown>
       <NodeOutcomeVariable>
        <NodeId>Nowhere</NodeId>
       </NodeOutcomeVariable>
      </IsKnown>
     </PostCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="NodeList">
        <NodeId>Inner</NodeId>
        <NodeBody>
         <NodeList>
          <Node NodeType="Empty">
           <NodeId>Grandchild</NodeId>
          </Node>
         </NodeList>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
