<?xml version="1.0" encoding="UTF-8"?>
<!-- Brings up a Cyphal barometer, and again whenever it reboots. Run it with configs/cyphal-sensor.toml. -->
<root BTCPP_format="4" main_tree_to_execute="KeepBarometerUp">
  <BehaviorTree ID="KeepBarometerUp">
    <KeepRunningUntilFailure>
      <Sequence name="one life of the barometer">
        <SetCyphalHeartbeat health="caution" mode="initialization"/>
        <Script code="{/nav/mode_reason} := 'the barometer is not up'; {/nav/mode} := 'waiting'"/>
        <WaitForCyphalNode node="com.example.barometer" node_id="{barometer}" restarts="{restarts}"/>
        <Fallback>
          <ReactiveSequence name="until it restarts or falls silent">
            <IsCyphalNodeOnline node="{barometer}" restarts="{restarts}"/>
            <SubTree ID="BringUpAndUse" barometer="{barometer}"/>
          </ReactiveSequence>
          <WaitSeconds name="pause before the next try" seconds="0.5"/>
        </Fallback>
      </Sequence>
    </KeepRunningUntilFailure>
  </BehaviorTree>

  <BehaviorTree ID="BringUpAndUse">
    <Sequence>
      <!-- A node reads its port-IDs when it starts, so a new one takes a restart. -->
      <ReadCyphalRegister node="{barometer}" register="uavcan.pub.pressure.id" value="{subject}"/>
      <Sequence name="give it our subject" _skipIf="subject == {/uavcan/sub/pressure/id}">
        <WriteCyphalRegister node="{barometer}" register="uavcan.pub.pressure.id" value="{/uavcan/sub/pressure/id}"/>
        <RestartCyphalNode node="{barometer}"/>
      </Sequence>
      <!-- It forgets its rate when it reboots. -->
      <WriteCyphalRegister node="{barometer}" register="barometer.rate_hz" value="{/barometer/rate_hz}"/>
      <SetCyphalHeartbeat health="nominal" mode="operational"/>
      <Script code="{/nav/mode_reason} := 'the barometer is configured'; {/nav/mode} := 'measuring'"/>
      <AlwaysRunning name="measure"/>
    </Sequence>
  </BehaviorTree>
</root>
