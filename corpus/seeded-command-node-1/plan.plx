<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <InvariantCondition>
   <BooleanValue>true</BooleanValue>
  </InvariantCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="NodeList">
     <NodeId>A</NodeId>
     <InvariantCondition>
      <BooleanValue>true</BooleanValue>
     </InvariantCondition>
     <NodeBody>
      <NodeList>
       <Node NodeType="Command">
        <NodeId>B</NodeId>
        <EndCondition>
         <BooleanValue>false</BooleanValue>
        </EndCondition>
        <NodeBody>
         <Command>
          <Name>
           <StringValue>go</StringValue>
          </Name>
         </Command>
        </NodeBody>
       </Node>
      </NodeList>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
