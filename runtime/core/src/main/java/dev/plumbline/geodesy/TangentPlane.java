package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Frames.ECEF;
import static dev.plumbline.annotations.Frames.ENU;
import static dev.plumbline.annotations.Frames.NED;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Maps;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import org.jspecify.annotations.Nullable;

/**
 * Cartesian axes at a stated origin, level with the ellipsoid there: north-east-down or
 * east-north-up. Conversions go through ECEF, so they are exact at any distance, and far ground
 * lies below the plane. At a pole, north is its limit along the origin's longitude.
 */
public final class TangentPlane {
  private final Geodetic origin;
  private final @Maps(from = NED, to = ECEF) RigidTransform ecefFromNed;
  private final @Maps(from = ENU, to = ECEF) RigidTransform ecefFromEnu;

  private TangentPlane(Geodetic origin) {
    this.origin = origin;
    double latitude = origin.latitude();
    double longitude = origin.longitude();
    @Frame(ECEF)
    Point3 centre = origin.toEcef();
    ecefFromNed =
        new RigidTransform(
            Quaternion.fromEuler(new EulerAngles(longitude, -latitude - Math.PI / 2, 0)), centre);
    ecefFromEnu =
        new RigidTransform(
            Quaternion.fromEuler(
                new EulerAngles(longitude + Math.PI / 2, 0, Math.PI / 2 - latitude)),
            centre);
  }

  /** The plane through a position. */
  public static TangentPlane at(Geodetic origin) {
    return new TangentPlane(origin);
  }

  /** The position whose coordinates are all zero. */
  public Geodetic origin() {
    return origin;
  }

  /** A position as north, east and down from the origin. */
  public @Frame(NED) Point3 toNed(Geodetic position) {
    return ecefFromNed.inverse().apply(position.toEcef());
  }

  /** The position that is north, east and down from the origin. */
  public Geodetic fromNed(@Frame(NED) Point3 point) {
    return Geodetic.fromEcef(ecefFromNed.apply(point));
  }

  /** A position as east, north and up from the origin. */
  public @Frame(ENU) Point3 toEnu(Geodetic position) {
    return ecefFromEnu.inverse().apply(position.toEcef());
  }

  /** The position that is east, north and up from the origin. */
  public Geodetic fromEnu(@Frame(ENU) Point3 point) {
    return Geodetic.fromEcef(ecefFromEnu.apply(point));
  }

  /** Takes north-east-down coordinates to ECEF. Its rotation does so for velocities. */
  public @Maps(from = NED, to = ECEF) RigidTransform ecefFromNed() {
    return ecefFromNed;
  }

  /** Takes east-north-up coordinates to ECEF. Its rotation does so for velocities. */
  public @Maps(from = ENU, to = ECEF) RigidTransform ecefFromEnu() {
    return ecefFromEnu;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TangentPlane plane && origin.equals(plane.origin);
  }

  @Override
  public int hashCode() {
    return origin.hashCode();
  }

  @Override
  public String toString() {
    return "TangentPlane[origin=" + origin + "]";
  }
}
