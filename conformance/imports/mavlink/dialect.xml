<?xml version="1.0"?>
<!-- A dialect of our own, with awkward names. COMMAND_INT has MAVLink's layout. -->
<mavlink>
  <enums>
    <enum name="MAV_FRAME">
      <entry value="0" name="MAV_FRAME_GLOBAL"/>
      <entry value="1" name="MAV_FRAME_LOCAL_NED"/>
      <entry value="0x0C" name="MAV_FRAME_BODY_FRD"/>
    </enum>
    <enum name="MAV_CMD">
      <entry value="31000" name="MAV_CMD_DROP">
        <param index="1" label="Wait" units="s">Before the drop.</param>
        <param index="4" reserved="true" default="NaN"/>
        <param index="5" label="Latitude"/>
        <param index="6" label="Longitude"/>
        <param index="7" label="Altitude" units="m"/>
      </entry>
    </enum>
  </enums>
  <messages>
    <message id="900" name="STRING">
      <description>Ends */ a comment, {@link Nothing} &lt;b&gt; \u000a größe 100%s</description>
      <field type="char" name="class"/>
      <field type="char[4]" name="to_string"/>
      <field type="uint8_t" name="wind" units="m/s*5" invalid="UINT8_MAX"/>
      <field type="uint8_t" name="course" units="deg/2"/>
      <field type="int16_t" name="lift" units="mG"/>
      <field type="int8_t" name="rssi" units="dBm"/>
      <field type="uint8_t[2]" name="cells" invalid="[UINT8_MAX]"/>
      <field type="float[2]" name="q" invalid="[NaN:]"/>
    </message>
    <message id="901" name="RECORD">
      <field type="uint32_t" name="time_boot_ms" units="ms"/>
      <field type="uint8_t" name="frame" enum="MAV_FRAME"/>
      <field type="float" name="x" units="m"/>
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
  </messages>
</mavlink>
