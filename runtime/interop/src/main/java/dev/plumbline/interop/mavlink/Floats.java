package dev.plumbline.interop.mavlink;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;

/** Rounds to MAVLink's floats. */
final class Floats {
  private Floats() {}

  /** The nearest float, refusing a value that would become infinite. */
  static @Unit("$U") @Frame("$F") float narrow(
      String field, @Unit("$U") @Frame("$F") double value) {
    Require.range(field, value, -Float.MAX_VALUE, Float.MAX_VALUE);
    return (float) value;
  }
}
