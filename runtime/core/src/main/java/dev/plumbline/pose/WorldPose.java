package dev.plumbline.pose;

import static dev.plumbline.annotations.Frames.ECEF;
import static dev.plumbline.annotations.Frames.L;
import static dev.plumbline.annotations.Frames.NED;
import static dev.plumbline.annotations.Frames.W;
import static dev.plumbline.annotations.Kinds.HEIGHT_MSL;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Maps;
import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geodesy.Mgrs;
import dev.plumbline.geodesy.TangentPlane;
import dev.plumbline.geodesy.Utm;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;

/**
 * A body's pose on the Earth. What needs Cartesian coordinates goes through ECEF, so it holds at
 * any distance, and takes a {@link Geoid} to get there from sea level.
 *
 * @param place the latitude and longitude of the body's origin
 * @param elevation its height above sea level
 * @param attitude takes the body's axes to north, east and down at that place
 */
public record WorldPose(
    LatLon place,
    @Si("m") @Kind(HEIGHT_MSL) double elevation,
    @Maps(from = L, to = W) Quaternion attitude) {

  /** Refuses null, and an elevation that is not finite. */
  public WorldPose {
    PoseChecks.check(place, elevation, attitude);
  }

  /** The pose at a position whose height is above the ellipsoid. */
  public static WorldPose of(
      Geodetic position, @Maps(from = L, to = W) Quaternion attitude, Geoid geoid) {
    return new WorldPose(position.place(), geoid.toSeaLevel(position), attitude);
  }

  /** The pose that has these Earth-centred coordinates. */
  public static WorldPose fromEcef(@Frame(ECEF) LocalPose pose, Geoid geoid) {
    Geodetic position = Geodetic.fromEcef(pose.position());
    return of(position, pose.in(ecefFromWorld(position).inverse()).attitude(), geoid);
  }

  /** The pose that has these coordinates in a tangent plane. */
  public static WorldPose fromNed(@Frame(NED) LocalPose pose, TangentPlane plane, Geoid geoid) {
    return fromEcef(pose.in(plane.ecefFromNed()), geoid);
  }

  /** The body's origin, with its height above the ellipsoid. */
  public Geodetic position(Geoid geoid) {
    return geoid.toEllipsoid(place, elevation);
  }

  /** The same pose in Earth-centred, Earth-fixed coordinates. */
  public @Frame(ECEF) LocalPose toEcef(Geoid geoid) {
    return new LocalPose(Point3.ORIGIN, attitude).in(ecefFromWorld(position(geoid)));
  }

  /**
   * The same pose in a tangent plane. Its attitude is from north and down at the plane's origin.
   */
  public @Frame(NED) LocalPose toNed(TangentPlane plane, Geoid geoid) {
    return toEcef(geoid).in(plane.ecefFromNed().inverse());
  }

  /** This pose along the observer's forward, right and down. */
  public @Frame(L) LocalPose seenFrom(WorldPose observer, Geoid geoid) {
    return toEcef(geoid).seenFrom(observer.toEcef(geoid));
  }

  /** The pose on the Earth of what this body sees: the reverse of {@link #seenFrom}. */
  public WorldPose locate(@Frame(L) LocalPose seen, Geoid geoid) {
    return fromEcef(seen.in(toEcef(geoid).toTransform()), geoid);
  }

  /** The same pose in its own UTM or UPS zone. */
  public UtmPose toUtm() {
    return new UtmPose(Utm.of(place), elevation, attitude);
  }

  /** The pose in the MGRS cell that holds it, with {@code digits} for each axis: 5 gives 1 m. */
  public MgrsPose toMgrs(int digits) {
    return new MgrsPose(Mgrs.of(place, digits), elevation, attitude);
  }

  /** The same pose with Euler angles. */
  public WorldEulerPose toEuler() {
    return new WorldEulerPose(place, elevation, attitude.toEuler());
  }

  @SuppressWarnings("plumbline:frame.mismatch") // Defines W: it is NED at the pose's own position.
  private static @Maps(from = W, to = ECEF) RigidTransform ecefFromWorld(Geodetic position) {
    return TangentPlane.at(position).ecefFromNed();
  }
}
