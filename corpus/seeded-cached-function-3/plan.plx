<?xml version="1.0" encoding="UTF-8"?>
<PlexilPlan>
 <Node NodeType="Empty">
  <NodeId>Root</NodeId>
  <VariableDeclarations>
   <DeclareVariable>
    <Name>x</Name>
    <Type>String</Type>
   </DeclareVariable>
  </VariableDeclarations>
  <SkipCondition>
   <EQString>
    <Concat>
     <StringVariable>x</StringVariable>
    </Concat>
    <StringValue />
   </EQString>
  </SkipCondition>
 </Node>
</PlexilPlan>
