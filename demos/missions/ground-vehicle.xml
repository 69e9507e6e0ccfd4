<?xml version="1.0" encoding="UTF-8"?>
<!-- Mode logic for a wheeled vehicle with an IMU and GNSS. The branches of "navigate" run side by side, for ever:
     the first four watch and judge, and the last chooses the mode from what they found. See docs/modes.md. -->
<root BTCPP_format="4" main_tree_to_execute="GroundVehicle">
  <include path="subtrees/sensors.xml"/>
  <include path="subtrees/gnss-trust.xml"/>
  <include path="subtrees/alignment.xml"/>

  <BehaviorTree ID="GroundVehicle">
    <PauseWhile name="ground vehicle, unless paused" paused="{/operator/pause}">
      <Parallel name="navigate" success_count="1">
        <SubTree ID="Sensors" name="switch the sensors on and watch their health"/>
        <SubTree ID="GnssTrust" name="judge GNSS"/>
        <SubTree ID="Alignment" name="level, find heading, run the inertial"/>

        <Parallel name="use what a car always has" success_count="1">
          <Fuse name="wheels do not slide, and pressure gives height" sources="wheels;baro" gate_sigmas="5"
                judge="baro" disagree_s="4" agree_s="9" steady_s="60"/>
          <FuseStandstill name="hold still at stops" max_shake_mps2="0.06" max_speed_mps="2"/>
        </Parallel>

        <ReactiveFallback name="choose the best mode">
          <ReactiveSequence name="with GNSS">
            <NotForced name="coasting is not forced" mode="coasting"/>
            <Trusted name="GNSS is trusted" source="gnss_position"/>
            <Parallel name="use GNSS" success_count="1">
              <Fuse name="fuse GNSS" sources="gnss_position;gnss_velocity" witness="gnss_velocity" gate_sigmas="5"/>
              <ReactiveFallback name="with the inertial if possible">
                <ReactiveSequence name="GNSS and inertial">
                  <InertialRunning name="the inertial is aligned"/>
                  <Parallel name="navigate and learn" success_count="1">
                    <Mode name="GNSS-aided navigation" mode="gnss_aided"
                          because="{/nav/trust/gnss_position/reason}" or_because="{/nav/inertial/reason}"/>
                    <SaveCalibration name="save the calibration" every_s="60"/>
                  </Parallel>
                </ReactiveSequence>
                <Mode name="GNSS alone" mode="gnss_only" because="{/nav/inertial/reason}"/>
              </ReactiveFallback>
            </Parallel>
          </ReactiveSequence>

          <ReactiveSequence name="without GNSS">
            <InertialRunning name="the inertial can carry on"/>
            <Mode name="coast" mode="coasting"
                  because="{/nav/trust/gnss_position/reason}" or_because="{/nav/inertial/reason}"/>
          </ReactiveSequence>

          <Mode name="wait for GNSS" mode="waiting"
                because="{/nav/trust/gnss_position/reason}" or_because="{/nav/commands/diverged}"/>
        </ReactiveFallback>
      </Parallel>
    </PauseWhile>
  </BehaviorTree>
</root>
