/** JAUS, ROS, MAVLink and RRFC 4 messages, tagged, with their codecs. */
module dev.plumbline.interop {
  requires transitive dev.plumbline.core;
  requires static org.jspecify;

  exports dev.plumbline.interop.jaus;
  exports dev.plumbline.interop.jaus.service;
  exports dev.plumbline.interop.mavlink;
  exports dev.plumbline.interop.ros;
  exports dev.plumbline.interop.ros1;
  exports dev.plumbline.interop.ros2;
  exports dev.plumbline.interop.rrfc4;
}
