<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <GlobalDeclarations>
  <CommandDeclaration><Name>enter</Name></CommandDeclaration>
  <StateDeclaration><Name>open</Name><Return><Type>Boolean</Type></Return></StateDeclaration>
 </GlobalDeclarations>
 <Node NodeType="NodeList">
  <NodeId>Door</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>seen</Name>
    <Type>Boolean</Type>
    <InitialValue><BooleanValue>false</BooleanValue></InitialValue>
   </DeclareVariable>
  </VariableDeclarations>
  <NodeBody>
   <NodeList>
    <Node NodeType="Assignment">
     <NodeId>Watch</NodeId>
     <RepeatCondition><NOT><BooleanVariable>seen</BooleanVariable></NOT></RepeatCondition>
     <NodeBody>
      <Assignment>
       <BooleanVariable>seen</BooleanVariable>
       <BooleanRHS><LookupNow><Name><StringValue>open</StringValue></Name></LookupNow></BooleanRHS>
      </Assignment>
     </NodeBody>
    </Node>
    <Node NodeType="Command">
     <NodeId>Enter</NodeId>
     <StartCondition><BooleanVariable>seen</BooleanVariable></StartCondition>
     <NodeBody><Command><Name><StringValue>enter</StringValue></Name></Command></NodeBody>
    </Node>
   </NodeList>
  </NodeBody>
 </Node>
</PlexilPlan>
