module app {
  // The exported codec mentions dev.plumbline.wire.
  requires transitive dev.plumbline.core;
  requires dev.plumbline.egm96;
  requires dev.plumbline.interop;

  exports app;
}
