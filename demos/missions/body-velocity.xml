<?xml version="1.0" encoding="UTF-8"?>
<!-- The ground vehicle with one more sensor, which is watched all the time and fused only while GNSS is not trusted. -->
<root BTCPP_format="4" main_tree_to_execute="WithBodyVelocity">
  <include path="ground-vehicle.xml"/>

  <BehaviorTree ID="WithBodyVelocity">
    <Parallel name="navigate with one more sensor" success_count="1">
      <SubTree ID="GroundVehicle" name="the usual mode logic"/>
      <SuperviseSensor name="watch body velocity" source="body_velocity" max_age_s="2.5"/>
      <ReactiveFallback name="fill in for GNSS">
        <ReactiveSequence name="GNSS is enough">
          <Trusted name="GNSS is trusted" source="gnss_position"/>
          <AlwaysRunning name="only watch"/>
        </ReactiveSequence>
        <Fuse name="fuse body velocity" sources="body_velocity" gate_sigmas="5"/>
      </ReactiveFallback>
    </Parallel>
  </BehaviorTree>
</root>
