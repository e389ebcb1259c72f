package dev.plumbline.conventions;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;

/**
 * The UAV DevBoard's angle: 256 steps of 1.40625° to a turn. It keeps the kind of the angle that it
 * was made from, so a direction in the DevBoard's Earth system is a {@code @Kind(YAW_ENU)
 * ByteCircular}.
 *
 * @param steps from 0 to 255
 */
@Kind("$K")
public record ByteCircular(@Unit("ByteCircular") @Kind("$K") int steps) {
  /** Takes a byte that was read as signed or unsigned, so -128 to 255. */
  public ByteCircular {
    Require.range("steps", steps, -128, 255);
    steps &= 0xFF;
  }

  /** The nearest step to any finite angle. */
  public static @Kind("$J") ByteCircular fromRadians(@Si("rad") @Kind("$J") double angle) {
    return new ByteCircular((int) Math.rint(Angles.wrap(angle) * (128 / Math.PI)));
  }

  /** The angle in [0, 2π). */
  public @Si("rad") @Kind("$K") double toRadians() {
    return steps * (Math.PI / 128);
  }

  /** The angle as the firmware's signed byte, from -128 to 127. */
  public @Unit("ByteCircular") @Kind("$K") byte toByte() {
    return (byte) steps;
  }
}
