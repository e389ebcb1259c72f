/** The tags, and the unit algebra that gives them meaning. */
module dev.plumbline.annotations {
  requires static org.jspecify;

  exports dev.plumbline.annotations;
  exports dev.plumbline.model;
}
