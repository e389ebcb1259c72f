<?xml version="1.0" encoding="UTF-8"?>
<!-- The same 28 bytes as the payload of MAVLink's GLOBAL_POSITION_INT. -->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe"
                   package="benchmarks.sbe" id="1" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Position" id="33">
    <field name="timeBootMs" id="1" type="uint32"/>
    <field name="lat" id="2" type="int32"/>
    <field name="lon" id="3" type="int32"/>
    <field name="alt" id="4" type="int32"/>
    <field name="relativeAlt" id="5" type="int32"/>
    <field name="vx" id="6" type="int16"/>
    <field name="vy" id="7" type="int16"/>
    <field name="vz" id="8" type="int16"/>
    <field name="hdg" id="9" type="uint16"/>
  </sbe:message>
</sbe:messageSchema>
