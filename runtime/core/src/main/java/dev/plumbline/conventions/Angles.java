package dev.plumbline.conventions;

import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Kinds.HEADING;
import static dev.plumbline.annotations.Kinds.YAW_ENU;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.internal.Require;

/**
 * Angles in the horizontal plane. A heading runs clockwise from north, in [0, 2π). REP 103's yaw
 * runs anticlockwise from east, in (-π, π]. Any finite angle is accepted.
 */
public final class Angles {
  private static final double TURN = 2 * Math.PI;

  private Angles() {}

  /** The same direction in (-π, π]. */
  public static @Si("rad") @Kind("$K") double wrap(@Si("rad") @Kind("$K") double angle) {
    double wrapped = Math.IEEEremainder(Require.finite("angle", angle), TURN);
    return wrapped == -Math.PI ? Math.PI : wrapped + 0.0;
  }

  /** The same direction in [0, 2π). */
  public static @Si("rad") @Kind("$K") double wrapPositive(@Si("rad") @Kind("$K") double angle) {
    double rest = Require.finite("angle", angle) % TURN;
    // The second remainder is for a tiny negative angle, which rounds up to a whole turn.
    return rest < 0 ? (rest + TURN) % TURN : rest + 0.0;
  }

  /** REP 103's yaw, which is also the angle of the DevBoard's Earth system. */
  public static @Si("rad") @Kind(YAW_ENU) double yawFromHeading(
      @Si("rad") @Kind(HEADING) double heading) {
    return wrap(Math.PI / 2 - Require.finite("heading", heading));
  }

  /** The heading for REP 103's yaw. */
  public static @Si("rad") @Kind(HEADING) double headingFromYaw(
      @Si("rad") @Kind(YAW_ENU) double yaw) {
    return wrapPositive(Math.PI / 2 - Require.finite("yaw", yaw));
  }

  /** The angle of the DevBoard's Aviation - Earth system: clockwise from west, in [0, 2π). */
  public static @Si("rad") @Kind("UDB_AVIATION_ANGLE") double aviationFromHeading(
      @Si("rad") @Kind(HEADING) double heading) {
    return wrapPositive(Require.finite("heading", heading) + Math.PI / 2);
  }

  /** The heading for an angle of the DevBoard's Aviation - Earth system. */
  public static @Si("rad") @Kind(HEADING) double headingFromAviation(
      @Si("rad") @Kind("UDB_AVIATION_ANGLE") double angle) {
    return wrapPositive(angle - Math.PI / 2);
  }

  /** The heading of a velocity or displacement. One with no horizontal part is refused. */
  public static @Si("rad") @Kind(HEADING) double headingOf(@Frame(NED) Vector3 vector) {
    if (vector.x() == 0 && vector.y() == 0) {
      throw Require.refusal("a vector with a heading", "partly horizontal", vector);
    }
    return wrapPositive(Math.atan2(vector.y(), vector.x()));
  }
}
