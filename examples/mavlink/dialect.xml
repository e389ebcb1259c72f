<?xml version="1.0"?>
<!-- The layouts of the five messages and two commands that the example uses. DIALECT=common.xml takes MAVLink's own. -->
<mavlink>
  <enums>
    <enum name="MAV_TYPE">
      <entry value="6" name="MAV_TYPE_GCS"/>
    </enum>
    <enum name="MAV_AUTOPILOT">
      <entry value="8" name="MAV_AUTOPILOT_INVALID"/>
    </enum>
    <enum name="MAV_FRAME">
      <entry value="0" name="MAV_FRAME_GLOBAL"/>
    </enum>
    <enum name="MAV_RESULT">
      <entry value="0" name="MAV_RESULT_ACCEPTED"/>
      <entry value="2" name="MAV_RESULT_DENIED"/>
    </enum>
    <enum name="MAV_CMD">
      <entry value="178" name="MAV_CMD_DO_CHANGE_SPEED">
        <param index="1" label="Speed Type"/>
        <param index="2" label="Speed" units="m/s"/>
        <param index="3" label="Throttle" units="%"/>
      </entry>
      <entry value="192" name="MAV_CMD_DO_REPOSITION" hasLocation="true">
        <param index="1" label="Speed" units="m/s"/>
        <param index="4" label="Yaw" units="rad"/>
        <param index="5" label="Latitude"/>
        <param index="6" label="Longitude"/>
        <param index="7" label="Altitude" units="m"/>
      </entry>
    </enum>
  </enums>
  <messages>
    <message id="0" name="HEARTBEAT">
      <field type="uint8_t" name="type" enum="MAV_TYPE"/>
      <field type="uint8_t" name="autopilot" enum="MAV_AUTOPILOT"/>
      <field type="uint8_t" name="base_mode"/>
      <field type="uint32_t" name="custom_mode"/>
      <field type="uint8_t" name="system_status"/>
      <field type="uint8_t" name="mavlink_version"/>
    </message>
    <message id="33" name="GLOBAL_POSITION_INT">
      <field type="uint32_t" name="time_boot_ms" units="ms"/>
      <field type="int32_t" name="lat" units="degE7"/>
      <field type="int32_t" name="lon" units="degE7"/>
      <field type="int32_t" name="alt" units="mm"/>
      <field type="int32_t" name="relative_alt" units="mm"/>
      <field type="int16_t" name="vx" units="cm/s"/>
      <field type="int16_t" name="vy" units="cm/s"/>
      <field type="int16_t" name="vz" units="cm/s"/>
      <field type="uint16_t" name="hdg" units="cdeg"/>
    </message>
    <message id="75" name="COMMAND_INT">
      <field type="uint8_t" name="target_system"/>
      <field type="uint8_t" name="target_component"/>
      <field type="uint8_t" name="frame" enum="MAV_FRAME"/>
      <field type="uint16_t" name="command" enum="MAV_CMD"/>
      <field type="uint8_t" name="current"/>
      <field type="uint8_t" name="autocontinue"/>
      <field type="float" name="param1"/>
      <field type="float" name="param2"/>
      <field type="float" name="param3"/>
      <field type="float" name="param4"/>
      <field type="int32_t" name="x"/>
      <field type="int32_t" name="y"/>
      <field type="float" name="z"/>
    </message>
    <message id="76" name="COMMAND_LONG">
      <field type="uint8_t" name="target_system"/>
      <field type="uint8_t" name="target_component"/>
      <field type="uint16_t" name="command" enum="MAV_CMD"/>
      <field type="uint8_t" name="confirmation"/>
      <field type="float" name="param1"/>
      <field type="float" name="param2"/>
      <field type="float" name="param3"/>
      <field type="float" name="param4"/>
      <field type="float" name="param5"/>
      <field type="float" name="param6"/>
      <field type="float" name="param7"/>
    </message>
    <message id="77" name="COMMAND_ACK">
      <field type="uint16_t" name="command" enum="MAV_CMD"/>
      <field type="uint8_t" name="result" enum="MAV_RESULT"/>
      <extensions/>
      <field type="uint8_t" name="progress"/>
      <field type="int32_t" name="result_param2"/>
      <field type="uint8_t" name="target_system"/>
      <field type="uint8_t" name="target_component"/>
    </message>
  </messages>
</mavlink>
