package dev.plumbline.interop.rrfc4;

import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.WireType.FLOAT32;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Angles;
import dev.plumbline.conventions.Rep103;
import dev.plumbline.conventions.Rrfc4Pose;
import dev.plumbline.pose.LocalPose;

/**
 * The wire form of RRFC 4: x, y and the angle, as three little-endian floats.
 *
 * @param pose the pose, whose angle is brought into (-π, π]
 */
@Message
public record Pose2D(@Wire(type = FLOAT32) Rrfc4Pose pose) {
  /** The float nearest to π is greater than π, so this is the last one in range. */
  private static final double LAST_ANGLE = Math.nextDown((float) Math.PI);

  /** Wraps the angle, so that it is still in range once it is rounded to a float. */
  public Pose2D {
    double angle = Angles.wrap(pose.a());
    pose = new Rrfc4Pose(pose.x(), pose.y(), Math.max(-LAST_ANGLE, Math.min(LAST_ANGLE, angle)));
  }

  /**
   * The standard's pose seen from above, with x to the east. Height, roll and pitch are dropped.
   */
  public static Pose2D project(@Frame(NED) LocalPose pose) {
    return new Pose2D(Rrfc4Pose.project(Rep103.fromDrdc(pose.toTransform())));
  }

  /** The level pose at height zero, with x taken as east. {@link Rrfc4Pose} has other readings. */
  public @Frame(NED) LocalPose toLocalPose() {
    return LocalPose.of(Rep103.toDrdc(pose.toRep103()));
  }
}
