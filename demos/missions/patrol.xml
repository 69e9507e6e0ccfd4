<?xml version="1.0" encoding="UTF-8"?>
<root BTCPP_format="4" main_tree_to_execute="Patrol">
  <BehaviorTree ID="Patrol">
    <Sequence>
      <Script name="charge" code="battery := 100"/>
      <ReactiveFallback>
        <Precondition name="battery low" if="battery &lt; 40">
          <Scripted name="go home" results="RUNNING,SUCCESS"/>
        </Precondition>
        <LoopString queue="gate;barn;well" value="{place}">
          <SubTree ID="Visit" target="{place}" cost="35"/>
        </LoopString>
      </ReactiveFallback>
    </Sequence>
  </BehaviorTree>

  <BehaviorTree ID="Visit">
    <Scripted name="drive" results="SUCCESS" _skipIf="target == 'barn'" _post="@battery -= cost"/>
  </BehaviorTree>
</root>
