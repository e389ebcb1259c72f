/** Mean sea level for the whole Earth. */
@SuppressWarnings("module") // The digits are the model's name, not a version.
module dev.plumbline.egm96 {
  requires transitive dev.plumbline.core;
  requires static org.jspecify;

  exports dev.plumbline.egm96;
}
