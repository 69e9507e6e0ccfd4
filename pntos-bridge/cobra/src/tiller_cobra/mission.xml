<?xml version="1.0" encoding="UTF-8"?>
<!-- Decides when Cobra may fuse GNSS positions. The subtree is the ground vehicle's, which tiller carries. -->
<root BTCPP_format="4" main_tree_to_execute="Cobra">
  <include path="subtrees/gnss-trust.xml"/>

  <BehaviorTree ID="Cobra">
    <Parallel name="steer Cobra" success_count="1">
      <SuperviseSensor name="watch the health of GNSS" source="gnss_position" max_age_s="2.5" max_unchanged_s="2.5"/>
      <SubTree ID="GnssTrust" name="judge GNSS"/>

      <ReactiveFallback name="choose the best mode">
        <ReactiveSequence name="with GNSS">
          <Trusted name="GNSS is trusted" source="gnss_position"/>
          <Parallel name="use GNSS" success_count="1">
            <Fuse name="fuse GNSS" sources="gnss_position" gate_sigmas="5"/>
            <Mode name="GNSS-aided navigation" mode="gnss_aided" because="{/nav/trust/gnss_position/reason}"/>
          </Parallel>
        </ReactiveSequence>
        <Mode name="coast" mode="coasting" because="{/nav/trust/gnss_position/reason}"/>
      </ReactiveFallback>
    </Parallel>
  </BehaviorTree>
</root>
