package dev.plumbline.interop.ros;

import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Frames.FLU;
import static dev.plumbline.annotations.Frames.NED;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.conventions.Rep103;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.pose.LocalPose;

/**
 * {@code geometry_msgs/Pose}: where a body, {@code $A}, is in a frame, {@code $B}.
 *
 * @param position the body's origin
 * @param orientation takes the body's axes to the frame's
 */
@Maps(from = "$A", to = "$B")
public record RosPose(
    @Frame("$B") RosPoint position, @Maps(from = "$A", to = "$B") RosQuaternion orientation) {
  /** The pose of the body whose coordinates a transform takes in. */
  public static @Maps(from = "$C", to = "$D") RosPose of(
      @Maps(from = "$C", to = "$D") RigidTransform pose) {
    return new RosPose(RosPoint.of(pose.origin()), RosQuaternion.of(pose.rotation()));
  }

  /** The standard's pose in REP 103's convention: both the body's axes and the world's change. */
  public static @Maps(from = FLU, to = ENU) RosPose fromNed(@Frame(NED) LocalPose pose) {
    return of(Rep103.fromDrdc(pose.toTransform()));
  }

  /**
   * The standard's pose for one in REP 103's convention. It is static so that its frames are
   * checked.
   */
  public static @Frame(NED) LocalPose toNed(@Maps(from = FLU, to = ENU) RosPose pose) {
    return LocalPose.of(Rep103.toDrdc(pose.toTransform()));
  }

  /** Takes the body's coordinates to the frame's. */
  public @Maps(from = "$A", to = "$B") RigidTransform toTransform() {
    return new RigidTransform(orientation.toQuaternion(), position.toPoint());
  }
}
