<?xml version="1.0" encoding="UTF-8"?>
<!-- Decides, for ever, whether GNSS may be believed: /nav/trust/gnss_position/trusted and its reason.
     It needs a SuperviseSensor on gnss_position, and that source's innovations. Velocity is optional. -->
<root BTCPP_format="4">
  <BehaviorTree ID="GnssTrust">
    <KeepRunningUntilFailure name="judge again">
      <Fallback name="trust, distrust or reset">
        <Sequence name="GNSS in good standing">
          <AwaitAgreement name="take GNSS back after a healthy period" source="gnss_position"
                          limit_sigmas="5" agree_s="1.5" disagree_s="2.5"/>
          <Trust name="trust GNSS while it agrees" source="gnss_position" witness="gnss_velocity"
                 limit_sigmas="5" disagree_s="2.5"/>
        </Sequence>
        <ReactiveSequence name="GNSS disagreed">
          <NotForced name="GNSS is not forced" mode="gnss_aided"/>
          <Distrust name="distrust GNSS until it comes back" source="gnss_position" witness="gnss_velocity"
                    limit_sigmas="5" strict_sigmas="2" agree_s="4.5" steady_s="200"/>
        </ReactiveSequence>
        <ForceSuccess name="GNSS was right after all">
          <ResetTo name="reset to GNSS" source="gnss_position"/>
        </ForceSuccess>
      </Fallback>
    </KeepRunningUntilFailure>
  </BehaviorTree>
</root>
