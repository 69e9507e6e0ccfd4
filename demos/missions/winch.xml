<?xml version="1.0" encoding="UTF-8"?>
<!-- Uses the leaf PayOut, which is not part of Tiller: give its jar with the plugins option. -->
<root BTCPP_format="4">
  <BehaviorTree ID="LowerTheProbe">
    <Sequence>
      <PayOut name="lower the probe" length_m="1" paid_m="{cable_m}"/>
      <ScriptCondition name="deep enough" code="cable_m &gt;= 1"/>
    </Sequence>
  </BehaviorTree>
</root>
