/** The small library that applications and generated code call. */
@SuppressWarnings({"module", "requires-automatic"}) // The modules let in are built later.
module dev.plumbline.core {
  requires transitive dev.plumbline.annotations;
  // Only to compile against: the build moves a copy of it into this module.
  requires static GeographicLib.Java;
  requires static org.jspecify;

  exports dev.plumbline.conventions;
  exports dev.plumbline.geodesy;
  exports dev.plumbline.geometry;
  exports dev.plumbline.kinematics;
  exports dev.plumbline.numbers;
  exports dev.plumbline.pose;
  exports dev.plumbline.stream;
  exports dev.plumbline.support;
  exports dev.plumbline.time;
  exports dev.plumbline.wire;
  exports dev.plumbline.internal to
      dev.plumbline.egm96,
      dev.plumbline.interop;
}
