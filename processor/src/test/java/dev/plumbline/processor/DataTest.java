package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.AxesTest.adapter;
import static dev.plumbline.processor.AxesTest.assertNear;
import static dev.plumbline.processor.AxesTest.numbers;
import static dev.plumbline.processor.AxesTest.quaternion;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.VectorsTest.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.geometry.Covariance3;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.time.Timestamp;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Conversions that take further parameters. */
class DataTest {
  private static final Quaternion QUARTER = new EulerAngles(Math.PI / 2, 0, 0).toQuaternion();

  private static void assertVector(Object actual, double tolerance, double... expected) {
    Vector3 v = actual instanceof Point3 point ? point.toVector() : (Vector3) actual;
    assertThat(new double[] {v.x(), v.y(), v.z()})
        .usingTolerance(tolerance)
        .containsExactly(expected)
        .inOrder();
  }

  @Test
  void rotatesAsSciPyDoes() throws IOException {
    Build build =
        adapter(
            """
            @Frame(ENU) List<Vector3> out(@Frame(FLU) List<Vector3> v, @Maps(from = L, to = NED) Quaternion attitude);
            @Frame(L) Vector3 back(@Frame(NED) Vector3 v, @Maps(from = L, to = NED) RotationMatrix attitude);
            """);

    for (Map<String, String> row : rows("rotate_vector.csv")) {
      double[] v = numbers(row, "v", "x", "y", "z");
      double[] out = numbers(row, "out_", "x", "y", "z");
      Quaternion q = quaternion(row, "");
      Vector3 flu = new Vector3(v[0], -v[1], -v[2]);
      double tolerance = 1e-12 * flu.norm();
      assertVector(
          ((List<?>) build.call("AImpl", "out", List.of(flu), q)).get(0),
          tolerance,
          out[1],
          out[0],
          -out[2]);
      assertVector(
          build.call("AImpl", "back", new Vector3(out[0], out[1], out[2]), q.toMatrix()),
          tolerance,
          v);
    }
  }

  @Test
  void transforms() {
    Build build =
        adapter(
            """
            @Frame(NED) Point3 point(@Frame("lidar") Point3 p, @Frame(NED) LocalPose body, @Maps(from = "lidar", to = L) RigidTransform mount);
            @Si("m") @Frame(NED) Vector3 vector(@Si("m") @Frame(L) Vector3 v, @Maps(from = L, to = NED) RigidTransform pose);
            @Maps(from = L, to = NED) RigidTransform body(@Maps(from = "imu", to = NED) RigidTransform p, @Maps(from = "imu", to = L) RigidTransform mount);
            @Maps(from = NED, to = L) RigidTransform inverse(@Maps(from = L, to = NED) RigidTransform p);
            @Maps(from = "imu", to = NED) Quaternion turn(@Maps(from = "imu", to = L) Quaternion q, @Maps(from = L, to = NED) EulerAngles attitude);
            @Frame(NED) Covariance3 errors(@Frame(L) Covariance3 c, @Maps(from = L, to = NED) Quaternion attitude);
            """);
    RigidTransform east = new RigidTransform(QUARTER, new Point3(10, 20, 30));
    RigidTransform ahead = new RigidTransform(Quaternion.IDENTITY, new Point3(1, 0, 0));

    assertVector(
        build.call(
            "AImpl", "point", new Point3(2, 0, 0), dev.plumbline.pose.LocalPose.of(east), ahead),
        1e-12,
        10,
        23,
        30);
    assertVector(build.call("AImpl", "vector", new Vector3(2, 0, 0), east), 1e-12, 0, 2, 0);
    assertVector(
        ((RigidTransform) build.call("AImpl", "body", east, ahead)).origin(), 1e-12, 10, 19, 30);
    assertVector(
        ((RigidTransform) build.call("AImpl", "inverse", east)).origin(), 1e-12, -20, 10, -30);
    assertNear(
        build.call(
            "AImpl", "turn", new EulerAngles(0, 0, 0.3).toQuaternion(), new EulerAngles(1, 0, 0)),
        new EulerAngles(1, 0, 0.3).toQuaternion());
    Covariance3 body = Covariance3.fromRowMajor(4, 1, 2, 1, 5, 0, 2, 0, 6);
    assertThat(((Covariance3) build.call("AImpl", "errors", body, QUARTER)).toRowMajor())
        .usingTolerance(1e-12)
        .containsExactly(new double[] {5, -1, 0, -1, 4, 2, 0, 2, 6})
        .inOrder();
  }

  @Test
  void heights() throws IOException {
    Build build =
        adapter(
            """
            record Fix(@Unit("deg") @Kind(LATITUDE) double latitude, @Unit("deg") @Kind(LONGITUDE) double longitude, @Unit("ft") @Kind(HEIGHT_MSL) double height) {}
            Geodetic up(Fix fix, Geoid geoid);
            @Si("m") @Kind(HEIGHT_MSL) double down(@Si("m") @Kind(HEIGHT_ELLIPSOID) double h, Geoid geoid, LatLon place);
            class Run { Object up(double lat, double lon, Geoid geoid) { return new AImpl().up(new Fix(lat, lon, 1000), geoid); } }
            """);

    for (Map<String, String> row : rows("egm96_geoid.csv")) {
      double[] r = numbers(row, "", "lat_deg", "lon_deg", "geoid_height_m");
      LatLon place = LatLon.ofDegrees(r[0], r[1]);
      Geoid onlyThere =
          at ->
              Math.abs(at.latitude() - place.latitude())
                          + Math.abs(Math.sin((at.longitude() - place.longitude()) / 2))
                      < 1e-12
                  ? r[2]
                  : 1e6;
      assertThat(((Geodetic) build.call("A$Run", "up", r[0], r[1], onlyThere)).height())
          .isWithin(1e-9)
          .of(304.8 + r[2]);
      assertThat((Double) build.call("AImpl", "down", 5.0, onlyThere, place))
          .isWithin(1e-9)
          .of(5 - r[2]);
    }
  }

  @Test
  void times() {
    Build build =
        adapter(
            """
            Instant unix(@Unit("ns") @Epoch(MONOTONIC) long t, Instant boot);
            @Unit("ns") @Epoch(MONOTONIC) long uptime(@Unit("ns") @Epoch(GPS) long t, @Si("s") @Epoch(UNIX) long boot);
            Timestamp stamp(@Unit("ms") @Epoch(GPS) Long t);
            @Si("s") @Epoch(UNIX) double seconds(Instant t);
            Duration span(@Unit("min") double t);
            """);

    assertThat(build.call("AImpl", "unix", 5L, Instant.ofEpochSecond(1_700_000_000, 1)))
        .isEqualTo(Instant.ofEpochSecond(1_700_000_000, 6));
    assertThat(
            build.call(
                "AImpl", "uptime", 1_300_000_000_000_000_007L, 1_300_000_000L + 315_964_800 - 18))
        .isEqualTo(7L);
    assertThat(build.call("AImpl", "stamp", 1_300_000_000_500L))
        .isEqualTo(new Timestamp(1_615_964_782, 500_000));
    assertThat(build.call("AImpl", "stamp", (Object) null)).isNull();
    assertThat(build.call("AImpl", "seconds", Instant.ofEpochMilli(1500))).isEqualTo(1.5);
    assertThat(build.call("AImpl", "span", 1.5)).isEqualTo(Duration.ofSeconds(90));
    assertThrows(ArithmeticException.class, () -> build.call("AImpl", "seconds", Instant.MAX));
  }

  @Test
  void errorsNameTheParameterToAdd() {
    assertErrors(
        AxesTest.IMPORTS
            + """
            @Adapter interface T {
              @Frame(NED) Vector3 a(@Frame(L) Vector3 v); // error: adapter.frame `@Maps(from = L, to = NED) Quaternion attitude`
              @Frame(L) Point3 b(@Frame(W) Point3 p); // error: adapter.frame `@Maps(from = L, to = W) RigidTransform pose`
              @Frame(W) Point3 c(@Frame(L) Point3 p, @Maps(from = L, to = W) Quaternion q); // error: adapter.frame where a position goes
              @Si("m") @Kind(HEIGHT_MSL) double d(@Si("m") @Kind(HEIGHT_ELLIPSOID) double h, Geoid g); // error: adapter.kind `LatLon place`
              Instant e(@Si("s") @Epoch(MONOTONIC) double t); // error: adapter.epoch long bootTime`
              Instant f(@Si("s") @Epoch(MONOTONIC) double t, Instant a, Instant b); // error: adapter.data 'a', 'b' could each
              @Frame(W) Vector3 g(@Frame(L) Vector3 v, @Maps(from = L, to = W) Quaternion a, @Maps(from = FLU, to = ENU) Quaternion b); // error: adapter.data
              @Frame(ENU) Vector3 h(@Frame(NED) Vector3 v, @Maps(from = L, to = W) Quaternion q); // error: adapter.data no conversion needs 'q'
            }
            """);
  }
}
