package benchmarks.math;

import benchmarks.Agree;
import benchmarks.Inputs;
import benchmarks.Peer;
import benchmarks.Row;
import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geodesy.Utm;
import dev.plumbline.geometry.Point3;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;
import org.locationtech.proj4j.proj.Projection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Conversions from WGS84 in radians, which must agree to a micrometre. proj4j is called below its
 * {@code CoordinateTransform}, which would add to its time, and fills one reused coordinate.
 */
public final class GeodesyRows {
  private static final double MICROMETRE = 1e-6;

  private GeodesyRows() {}

  /** Positions all over the Earth. */
  @Row("geodesy, to ECEF")
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public static class ToEcef {
    private final Geodetic[] positions =
        Inputs.of(
            Geodetic[]::new,
            random ->
                Geodetic.ofDegrees(
                    random.nextDouble(-90, 90),
                    random.nextDouble(-180, 180),
                    random.nextDouble(-100, 9000)));
    private final GeocentricConverter converter = new GeocentricConverter(Ellipsoid.WGS84);
    private final ProjCoordinate point = new ProjCoordinate();

    @Setup
    public void agree() {
      for (Geodetic position : positions) {
        Point3 ours = position.toEcef();
        ProjCoordinate its = convert(position);
        Agree.within(MICROMETRE, "proj4j", ours.x(), its.x);
        Agree.within(MICROMETRE, "proj4j", ours.y(), its.y);
        Agree.within(MICROMETRE, "proj4j", ours.z(), its.z);
      }
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      for (Geodetic position : positions) {
        sink.consume(position.toEcef());
      }
    }

    @Benchmark
    @Peer(value = "proj4j", limit = 1 / 1.5)
    public void proj4j(Blackhole sink) {
      for (Geodetic position : positions) {
        sink.consume(convert(position));
      }
    }

    private ProjCoordinate convert(Geodetic position) {
      point.setValue(position.longitude(), position.latitude(), position.height());
      converter.convertGeodeticToGeocentric(point);
      return point;
    }
  }

  /** Places all over the northern half of one zone. Plumbline also has to find the zone. */
  @Row("geodesy, to UTM")
  @State(Scope.Thread)
  @OperationsPerInvocation(Inputs.COUNT)
  public static class ToUtm {
    private final LatLon[] places =
        Inputs.of(
            LatLon[]::new,
            random -> LatLon.ofDegrees(random.nextDouble(84), random.nextDouble(-84, -78)));
    private final Projection zone17 =
        new CRSFactory()
            .createFromParameters("17N", "+proj=utm +zone=17 +datum=WGS84")
            .getProjection();
    private final ProjCoordinate from = new ProjCoordinate();
    private final ProjCoordinate to = new ProjCoordinate();

    @Setup
    public void agree() {
      for (LatLon place : places) {
        Utm ours = Utm.of(place);
        ProjCoordinate its = project(place);
        Agree.within(MICROMETRE, "proj4j", ours.easting(), its.x);
        Agree.within(MICROMETRE, "proj4j", ours.northing(), its.y);
      }
    }

    @Benchmark
    public void plumbline(Blackhole sink) {
      for (LatLon place : places) {
        sink.consume(Utm.of(place));
      }
    }

    @Benchmark
    @Peer(value = "proj4j", limit = 1 / 1.5)
    public void proj4j(Blackhole sink) {
      for (LatLon place : places) {
        sink.consume(project(place));
      }
    }

    private ProjCoordinate project(LatLon place) {
      from.setValue(place.longitude(), place.latitude());
      return zone17.projectRadians(from, to);
    }
  }
}
