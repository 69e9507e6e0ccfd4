<?xml version="1.0" encoding="UTF-8"?>
<!-- Mode logic for a boat or a drone: it may move in any direction and never quite stands still. Heading comes from
     its accelerations alone. -->
<root BTCPP_format="4" main_tree_to_execute="NoWheels">
  <include path="subtrees/sensors.xml"/>
  <include path="subtrees/gnss-trust.xml"/>
  <include path="subtrees/alignment.xml"/>

  <BehaviorTree ID="NoWheels">
    <PauseWhile name="no wheels, unless paused" paused="{/operator/pause}">
      <Parallel name="navigate" success_count="1">
        <SubTree ID="Sensors" name="switch the sensors on and watch their health"/>
        <SubTree ID="GnssTrust" name="judge GNSS"/>
        <SubTree ID="Alignment" name="level, find heading, run the inertial"/>
        <Fuse name="pressure gives height" sources="baro" judge="baro"/>
        <ReactiveFallback name="choose the best mode">
          <ReactiveSequence name="with GNSS">
            <NotForced name="coasting is not forced" mode="coasting"/>
            <Trusted name="GNSS is trusted" source="gnss_position"/>
            <Parallel name="use GNSS" success_count="1">
              <Fuse name="fuse GNSS" sources="gnss_position;gnss_velocity" witness="gnss_velocity"/>
              <WhileDoElse name="with the inertial if possible">
                <InertialRunning name="the inertial is aligned"/>
                <Mode name="GNSS-aided navigation" mode="gnss_aided"
                      because="{/nav/trust/gnss_position/reason}" or_because="{/nav/inertial/reason}"/>
                <Mode name="GNSS alone" mode="gnss_only" because="{/nav/inertial/reason}"/>
              </WhileDoElse>
            </Parallel>
          </ReactiveSequence>
          <WhileDoElse name="without GNSS">
            <InertialRunning name="the inertial can carry on"/>
            <Mode name="coast" mode="coasting" because="{/nav/trust/gnss_position/reason}"/>
            <Mode name="wait for GNSS" mode="waiting" because="{/nav/trust/gnss_position/reason}"/>
          </WhileDoElse>
        </ReactiveFallback>
      </Parallel>
    </PauseWhile>
  </BehaviorTree>
</root>
