<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="NodeList">
  <NodeId>Root</NodeId>
  <ExitCondition>
   <EQInternal>
    <NodeStateVariable>
     <NodeRef dir="child">A</NodeRef>
    </NodeStateVariable>
    <NodeStateValue>EXECUTING</NodeStateValue>
   </EQInternal>
  </ExitCondition>
  <RepeatCondition>
   <BooleanValue>true</BooleanValue>
  </RepeatCondition>
  <NodeBody>
   <NodeList>
    <Node NodeType="Command">
     <NodeId>A</NodeId>
     <NodeBody>
      <Command>
       <ResourceList>
        <Resource>
         <ResourceName>
          <StringValue>r</StringValue>
         </ResourceName>
         <ResourcePriority>
          <IntegerValue>1</IntegerValue>
         </ResourcePriority>
        </Resource>
       </ResourceList>
       <Name>
        <StringValue>go</StringValue>
       </Name>
      </Command>
     </NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
