package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Quaternion;

/** A {@link WorldPose} with Euler angles. Its yaw is the heading from true north. */
public record WorldEulerPose(
    LatLon place,
    @Si("m") @Kind(HEIGHT_MSL) double elevation,
    @Maps(from = L, to = W) EulerAngles attitude) {

  /** Refuses null, and an elevation that is not finite. */
  public WorldEulerPose {
    PoseChecks.check(place, elevation, attitude);
  }

  /** The same pose with a quaternion. */
  public WorldPose toQuaternion() {
    return new WorldPose(place, elevation, Quaternion.fromEuler(attitude));
  }
}
