package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.WireCode;

/** How a joint moves, which gives its {@link JointRange} its units. */
public enum JointType {
  @WireCode(1)
  REVOLUTE,
  @WireCode(2)
  PRISMATIC
}
