package dev.plumbline.interop.ros;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.RigidTransform;

/**
 * {@code geometry_msgs/Transform}: takes a child's coordinates, {@code $A}, to its parent's.
 *
 * @param translation the child's origin, added after the rotation
 * @param rotation takes the child's axes to the parent's
 */
@Maps(from = "$A", to = "$B")
public record RosTransform(
    @Si("m") @Frame("$B") RosVector3 translation,
    @Maps(from = "$A", to = "$B") RosQuaternion rotation) {
  /** The same transform, to send. */
  public static @Maps(from = "$C", to = "$D") RosTransform of(
      @Maps(from = "$C", to = "$D") RigidTransform transform) {
    return new RosTransform(
        RosVector3.of(transform.origin().toVector()), RosQuaternion.of(transform.rotation()));
  }

  /** The same transform, between the same frames. */
  public @Maps(from = "$A", to = "$B") RigidTransform toTransform() {
    return new RigidTransform(rotation.toQuaternion(), Point3.at(translation.toVector()));
  }
}
