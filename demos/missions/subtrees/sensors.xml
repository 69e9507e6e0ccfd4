<?xml version="1.0" encoding="UTF-8"?>
<!-- Switches the four standard sensors on and keeps /nav/health/NAME current. It never gives up on one. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Sensors">
    <Parallel name="every sensor" success_count="1">
      <SuperviseSensor name="IMU" source="imu" max_age_s="3.5" min_rate_hz="8" max_unchanged_s="1"/>
      <SuperviseSensor name="GNSS position" source="gnss_position" max_age_s="2.5" min_rate_hz="0.3"
                       max_unchanged_s="2.5" start_sigma_m="10" max_sigma_m="50"/>
      <SuperviseSensor name="GNSS velocity" source="gnss_velocity" max_age_s="2.5" max_unchanged_s="1.5"/>
      <SuperviseSensor name="barometer" source="baro" max_age_s="30" max_unchanged_s="60" deadline_s="30"/>
    </Parallel>
  </BehaviorTree>
</root>
