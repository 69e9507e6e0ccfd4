<root BTCPP_format="4">
  <BehaviorTree ID="Patrol">
    <Sequence name="one shift">
      <Script name="charge" code="battery := 100"/>
      <ReactiveFallback name="patrol until the battery is low">
        <ScriptCondition name="battery is low" code="battery &lt; 20"/>
        <KeepRunningUntilFailure>
          <Sleep name="drive a lap" msec="300" _onSuccess="battery -= 30"/>
        </KeepRunningUntilFailure>
      </ReactiveFallback>
      <Sleep name="dock" msec="500"/>
    </Sequence>
  </BehaviorTree>
</root>
