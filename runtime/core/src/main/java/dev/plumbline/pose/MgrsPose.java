package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.Mgrs;
import dev.plumbline.geometry.Quaternion;

/** A {@link WorldPose} whose place is an MGRS cell. The attitude stays on true north. */
public record MgrsPose(
    Mgrs place,
    @Si("m") @Kind(HEIGHT_MSL) double elevation,
    @Maps(from = L, to = W) Quaternion attitude) {

  /** Refuses null, and an elevation that is not finite. */
  public MgrsPose {
    PoseChecks.check(place, elevation, attitude);
  }

  /** The pose at the centre of the cell, by latitude and longitude. */
  public WorldPose toWorld() {
    return new WorldPose(place.toLatLon(), elevation, attitude);
  }

  /** The pose at the centre of the cell, on the grid. */
  public UtmPose toUtm() {
    return new UtmPose(place.toUtm(), elevation, attitude);
  }

  /** The same pose with Euler angles. */
  public MgrsEulerPose toEuler() {
    return new MgrsEulerPose(place, elevation, attitude.toEuler());
  }
}
