package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.Mgrs;
import dev.plumbline.geodesy.Utm;
import dev.plumbline.geometry.Quaternion;

/**
 * A {@link WorldPose} whose place is on the UTM or UPS grid. It is not a rigid transform: the
 * attitude stays on true north, east and down, which the grid's north misses by {@link
 * Utm#convergence}.
 */
public record UtmPose(
    Utm place,
    @Si("m") @Kind(HEIGHT_MSL) double elevation,
    @Maps(from = L, to = W) Quaternion attitude) {

  /** Refuses null, and an elevation that is not finite. */
  public UtmPose {
    PoseChecks.check(place, elevation, attitude);
  }

  /** The same pose by latitude and longitude. */
  public WorldPose toWorld() {
    return new WorldPose(place.toLatLon(), elevation, attitude);
  }

  /** The pose in the MGRS cell that holds it, with {@code digits} for each axis: 5 gives 1 m. */
  public MgrsPose toMgrs(int digits) {
    return new MgrsPose(Mgrs.of(place, digits), elevation, attitude);
  }

  /** The same pose with Euler angles. */
  public UtmEulerPose toEuler() {
    return new UtmEulerPose(place, elevation, attitude.toEuler());
  }
}
