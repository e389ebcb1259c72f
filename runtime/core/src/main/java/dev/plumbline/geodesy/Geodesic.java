package dev.plumbline.geodesy;

import static dev.plumbline.annotations.Kinds.HEADING;

import dev.plumbline.annotations.Kind;
import dev.plumbline.annotations.Si;
import dev.plumbline.internal.Require;
import java.util.Objects;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;

/**
 * A straightest path on the WGS84 ellipsoid, solved by GeographicLib. Its headings are clockwise
 * from true north, from 0 up to 2π.
 */
public final class Geodesic {
  private final LatLon start;
  private final LatLon end;
  private final double distance;
  private final double initialHeading;
  private final double finalHeading;

  private Geodesic(LatLon start, LatLon end, GeodesicData solution) {
    this.start = start;
    this.end = end;
    this.distance = solution.s12;
    this.initialHeading = heading(solution.azi1);
    this.finalHeading = heading(solution.azi2);
  }

  /** The shortest path between two places, or one of them if several are as short. */
  public static Geodesic between(LatLon start, LatLon end) {
    GeodesicData solution =
        net.sf.geographiclib.Geodesic.WGS84.Inverse(
            start.latitudeDegrees(),
            start.longitudeDegrees(),
            end.latitudeDegrees(),
            end.longitudeDegrees());
    return new Geodesic(start, end, solution);
  }

  /** The path that sets out on a heading and runs for a distance, backwards if it is negative. */
  public static Geodesic from(
      LatLon start, @Si("rad") @Kind(HEADING) double heading, @Si("m") double distance) {
    Require.finite("heading", heading);
    Require.finite("distance", distance);
    GeodesicData solution =
        net.sf.geographiclib.Geodesic.WGS84.Direct(
            start.latitudeDegrees(), start.longitudeDegrees(), Math.toDegrees(heading), distance);
    return new Geodesic(start, LatLon.ofDegrees(solution.lat2, solution.lon2), solution);
  }

  private static double heading(double azimuthDegrees) {
    return Math.toRadians(azimuthDegrees < 0 ? (azimuthDegrees + 360) % 360 : azimuthDegrees + 0.0);
  }

  /** Where the path begins. */
  public LatLon start() {
    return start;
  }

  /** Where the path ends. */
  public LatLon end() {
    return end;
  }

  /** The length along the ellipsoid. */
  public @Si("m") double distance() {
    return distance;
  }

  /** The direction of travel at the start. */
  public @Si("rad") @Kind(HEADING) double initialHeading() {
    return initialHeading;
  }

  /** The direction of travel on arrival, which is not the way back. */
  public @Si("rad") @Kind(HEADING) double finalHeading() {
    return finalHeading;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Geodesic path
        && start.equals(path.start)
        && end.equals(path.end)
        && Double.compare(distance, path.distance) == 0
        && Double.compare(initialHeading, path.initialHeading) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, distance, initialHeading);
  }

  @Override
  public String toString() {
    return "Geodesic[start=" + start + ", end=" + end + ", distance=" + distance + "]";
  }
}
