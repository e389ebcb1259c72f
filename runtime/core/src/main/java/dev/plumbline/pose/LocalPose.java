package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.L;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import java.util.Objects;

/**
 * A body's pose in a Cartesian frame, such as a tangent plane, a map or another vehicle:
 * {@code @Frame(NED) LocalPose}.
 *
 * @param position the body's origin
 * @param attitude takes the body's axes to the frame's
 */
@Frame("$F")
public record LocalPose(
    @Frame("$F") Point3 position, @Maps(from = L, to = "$F") Quaternion attitude) {

  /** Refuses null. */
  public LocalPose {
    Objects.requireNonNull(position, "position");
    Objects.requireNonNull(attitude, "attitude");
  }

  /** The pose of the body whose coordinates a transform takes in. */
  public static @Frame("$G") LocalPose of(@Maps(from = L, to = "$G") RigidTransform frameFromBody) {
    return new LocalPose(frameFromBody.origin(), frameFromBody.rotation());
  }

  /** Takes the body's coordinates to the frame's. */
  public @Maps(from = L, to = "$F") RigidTransform toTransform() {
    return new RigidTransform(attitude, position);
  }

  /** The same pose in another frame. */
  public @Frame("$G") LocalPose in(@Maps(from = "$F", to = "$G") RigidTransform otherFromFrame) {
    return of(otherFromFrame.compose(toTransform()));
  }

  /** This pose along the observer's forward, right and down. */
  public @Frame(L) LocalPose seenFrom(@Frame("$F") LocalPose observer) {
    return in(observer.toTransform().inverse());
  }

  /** The same pose with Euler angles. */
  public @Frame("$F") LocalEulerPose toEuler() {
    return new LocalEulerPose(position, attitude.toEuler());
  }
}
