<?xml version="1.0" encoding="UTF-8"?>
<!-- Aligns, runs the inertial, and aligns again whenever it is lost or has diverged. A heading or a whole state
     under [alignment] in the configuration ends the first two steps at once. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Alignment">
    <KeepRunningUntilFailure name="align again">
      <ForceSuccess name="whatever ended it">
        <ReactiveSequence name="if the inertial is wanted">
          <NotForced name="GNSS alone is not forced" mode="gnss_only"/>
          <Sequence name="from alignment to inertial">
            <Level name="level" limit_deg="3"/>
            <FindHeading name="find heading" limit_deg="6" max_tilt_deg="3"/>
            <Parallel name="keep the inertial while it is sound" success_count="1">
              <RunInertial name="run the inertial"/>
              <WatchForDivergence name="watch for divergence" source="gnss_position" witness="gnss_velocity"
                                  probation_s="60" proof_mps="2" give_up_s="300"/>
            </Parallel>
          </Sequence>
        </ReactiveSequence>
      </ForceSuccess>
    </KeepRunningUntilFailure>
  </BehaviorTree>
</root>
