<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes pictures while the vehicle knows well where it is, and tags each with the solution. The camera and the work
     on its pictures are a pipeline, set up in configs/survey-camera.toml. See docs/pipelines.md. -->
<root BTCPP_format="4" main_tree_to_execute="SurveyCamera">
  <include path="ground-vehicle.xml"/>

  <BehaviorTree ID="SurveyCamera">
    <Parallel name="navigate and survey" success_count="2">
      <SubTree ID="GroundVehicle" name="navigate"/>
      <ForceSuccess name="navigation goes on whatever becomes of the survey">
        <SubTree ID="Survey" name="survey"/>
      </ForceSuccess>
    </Parallel>
  </BehaviorTree>

  <BehaviorTree ID="Survey">
    <Sequence name="take the pictures">
      <StartPipeline name="switch the camera on" pipeline="camera"/>
      <Repeat name="for each picture" num_cycles="{/survey/pictures}">
        <Sequence name="one picture">
          <Fallback name="keep the camera working">
            <PipelineHealthy name="all heartbeats are good" pipeline="camera"/>
            <RestartFailedNodes name="restart what failed" pipeline="camera"/>
          </Fallback>
          <ReactiveFallback name="wait for good navigation">
            <Sequence name="navigation is good">
              <IsFresh name="a mode has been chosen" key="{/nav/mode}" max_age_s="inf"/>
              <ScriptCondition name="GNSS aids the inertial" code="{/nav/mode} == 'gnss_aided'"/>
            </Sequence>
            <AlwaysRunning name="wait"/>
          </ReactiveFallback>
          <RequestCapture name="take it" pipeline="camera"
                          tags="/nav/mode;/nav/solution/latitude_deg;/nav/solution/longitude_deg;/nav/solution/height_m;/nav/solution/heading_deg;/nav/solution/horizontal_sigma_m"/>
          <WaitSeconds name="drive on" seconds="{/survey/interval_s}"/>
        </Sequence>
      </Repeat>
      <DrainPipeline name="finish the queues and switch off" pipeline="camera"/>
    </Sequence>
  </BehaviorTree>
</root>
