package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.VectorsTest.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.conventions.Rrfc4Pose;
import dev.plumbline.geometry.Covariance6;
import dev.plumbline.geometry.EulerAngles;
import dev.plumbline.geometry.EulerCovariance;
import dev.plumbline.geometry.Point3;
import dev.plumbline.geometry.Quaternion;
import dev.plumbline.geometry.RigidTransform;
import dev.plumbline.geometry.RotationMatrix;
import dev.plumbline.geometry.Twist;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.pose.LocalPose;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fixed changes of axes, against SciPy's and NumPy's values and the tables in the standards. */
class AxesTest {
  static final String IMPORTS =
      "import dev.plumbline.geometry.*; import dev.plumbline.pose.*; import dev.plumbline.geodesy.*;"
          + " import dev.plumbline.conventions.*; import dev.plumbline.time.*; import java.time.*; ";

  static Build adapter(String members) {
    return Build.of(Build.source("A", IMPORTS + "@Adapter interface A {" + members + "}"));
  }

  static double[] numbers(Map<String, String> row, String prefix, String... columns) {
    return Arrays.stream(columns)
        .mapToDouble(c -> Double.parseDouble(row.get(prefix + c)))
        .toArray();
  }

  static Quaternion quaternion(Map<String, String> row, String prefix) {
    double[] q = numbers(row, prefix, "qw", "qx", "qy", "qz");
    return new Quaternion(q[0], q[1], q[2], q[3]);
  }

  static void assertNear(Object actual, Quaternion expected) {
    assertWithMessage("%s for %s", actual, expected)
        .that(((Quaternion) actual).angleTo(expected))
        .isLessThan(1e-9);
  }

  @Test
  void attitudes() throws IOException {
    Build build =
        adapter(
            """
            record Ros(double x, double y, double z, double w) {}
            record Rpy(@Unit("deg") double roll, @Unit("deg") double pitch, @Unit("deg") double yaw) {}
            @Maps(from = FLU, to = ENU) Ros ros(@Maps(from = L, to = NED) Quaternion q);
            @Maps(from = L, to = W) Rpy rpy(@Maps(from = FLU, to = ENU) Ros q);
            @Maps(from = ENU, to = FLU) RotationMatrix inverse(@Maps(from = L, to = W) Rpy angles);
            @Maps(from = FLU, to = ENU) EulerAngles euler(@Maps(from = ENU, to = FLU) RotationMatrix m);
            @Rename(to = "[3], [0], [1], [2]") @Maps(from = FLU, to = ENU) double[] xyzw(@Maps(from = L, to = NED) Quaternion q);
            @Rename(from = "[3], [0], [1], [2]", to = "") @Maps(from = L, to = NED) Quaternion back(@Maps(from = FLU, to = ENU) double[] q);
            @Maps(from = FLU, to = ENU) RigidTransform pose(@Frame(NED) LocalPose pose);
            """);

    for (Map<String, String> row : rows("ned_enu_attitude.csv")) {
      Quaternion ned = quaternion(row, "ned_");
      Quaternion enu = quaternion(row, "enu_");
      Object matrix =
          build.call(
              "AImpl", "inverse", build.call("AImpl", "rpy", build.call("AImpl", "ros", ned)));
      assertNear(((RotationMatrix) matrix).toQuaternion(), enu.inverse());
      assertNear(((EulerAngles) build.call("AImpl", "euler", matrix)).toQuaternion(), enu);
      double[] xyzw = (double[]) build.call("AImpl", "xyzw", ned);
      assertNear(Quaternion.fromXyzw(xyzw[0], xyzw[1], xyzw[2], xyzw[3]), enu);
      assertNear(build.call("AImpl", "back", (Object) xyzw), ned);
      RigidTransform pose =
          (RigidTransform) build.call("AImpl", "pose", new LocalPose(new Point3(1, 2, 3), ned));
      assertNear(pose.rotation(), enu);
      assertThat(pose.origin()).isEqualTo(new Point3(2, 1, -3));
    }
  }

  @Test
  void covariances() throws IOException {
    Build build =
        adapter(
            """
            @Frame(ENU) Covariance6 world(@Frame(NED) double[] c);
            @Frame(FLU) Covariance6 body(@Frame(L) Covariance6 c);
            @Maps(from = FLU, to = ENU) EulerCovariance euler(@Maps(from = L, to = NED) EulerCovariance c);
            @Unit("cm^2") @Frame(ENU) List<Integer> small(@Si("m^2") @Frame(NED) @Kind(COVARIANCE) float[] c);
            """);
    String[] cells =
        IntStream.range(0, 36).mapToObj(i -> "" + i / 6 + i % 6).toArray(String[]::new);

    for (Map<String, String> row : rows("ned_enu_covariance.csv")) {
      double[] ned = numbers(row, "ned_", cells);
      double[] actual =
          switch (row.get("kind")) {
            case "world" -> ((Covariance6) build.call("AImpl", "world", (Object) ned)).toRowMajor();
            case "body" ->
                ((Covariance6) build.call("AImpl", "body", Covariance6.fromRowMajor(ned)))
                    .toRowMajor();
            default ->
                ((EulerCovariance) build.call("AImpl", "euler", EulerCovariance.fromRowMajor(ned)))
                    .toRowMajor();
          };
      assertThat(actual)
          .usingTolerance(1e-12)
          .containsExactly(numbers(row, "enu_", cells))
          .inOrder();
    }
    assertThat(build.call("AImpl", "small", (Object) new float[] {4, 1, 2, 1, 5, 3, 2, 3, 6}))
        .isEqualTo(List.of(50000, 10000, -30000, 10000, 40000, -20000, -30000, -20000, 60000));
  }

  @Test
  void vectors() {
    Build build =
        adapter(
            """
            @Frame(L) record Flat(@Unit("mm/s") int xvel, @Unit("mm/s") int yvel, @Unit("mm/s") int zvel, @Si("K") int heat, int seq) {}
            @Frame(OPTICAL) record Camera(@Si("m/s") Vector3 vel, @Si("K") int heat, int seq) {}
            record Compass(@Si("m") @Kind(NORTH) int n, @Si("m") @Kind(WEST) int w, @Si("m") @Kind(UP) int u) {}
            record Plane(@Si("m") int x, @Si("m") int y) {}
            Camera camera(Flat flat); Flat flat(Camera camera);
            @Frame(UDB_AVIATION_EARTH) Point3 board(@Si("m") @Frame(NED) double[] xyz);
            Compass compass(@Frame(ENU) Point3 p); @Frame(NED) Point3 point(Compass c);
            @Frame(FLU) Twist twist(@Frame(L) Twist t);
            @Frame(ENU) Plane plane(@Frame(RRFC4) Plane p);
            @Frame(NED) LocalPose fromRrfc(Rrfc4Pose p); Rrfc4Pose toRrfc(@Frame(NED) LocalPose p);
            @Unit("deg") @Kind(HEADING) int heading(@Unit("deg") @Kind(YAW_ENU) double yaw);
            @Si("rad") @Kind(YAW_ENU) double yaw(@Unit("cdeg") @Kind(HEADING) int heading);
            static String run() {
              A a = new AImpl();
              Camera camera = a.camera(new Flat(1000, 2000, 3000, 4, 5));
              return List.of(camera, a.flat(camera), a.compass(new Point3(1, 2, 3)), a.point(new Compass(1, 2, 3)), a.plane(new Plane(1, 2))).toString();
            }
            class Run { Object run() { return A.run(); } }
            """);

    assertThat(build.call("A$Run", "run"))
        .isEqualTo(
            "[Camera[vel=Vector3[x=2.0, y=3.0, z=1.0], heat=4, seq=5], Flat[xvel=1000, yvel=2000, zvel=3000,"
                + " heat=4, seq=5], Compass[n=2, w=-1, u=3], Point3[x=1.0, y=-2.0, z=-3.0], Plane[x=1, y=-2]]");
    assertThat(build.call("AImpl", "board", (Object) new double[] {1, 2, 3}))
        .isEqualTo(new Point3(-2, 1, 3));
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> build.call("AImpl", "board", (Object) new double[4])))
        .hasMessageThat()
        .contains("needs 3 elements, but has 4");
    assertThat(build.call("AImpl", "twist", new Twist(new Vector3(1, 2, 3), new Vector3(4, 5, 6))))
        .isEqualTo(new Twist(new Vector3(1, -2, -3), new Vector3(4, -5, -6)));
    LocalPose pose = (LocalPose) build.call("AImpl", "fromRrfc", new Rrfc4Pose(1, 2, 0.5));
    assertThat(pose.position()).isEqualTo(new Point3(-2, 1, 0));
    assertNear(pose.attitude(), new EulerAngles(Math.PI / 2 - 0.5, 0, 0).toQuaternion());
    assertThat(((Rrfc4Pose) build.call("AImpl", "toRrfc", pose)).a()).isWithin(1e-12).of(0.5);
    assertThat(build.call("AImpl", "heading", 180.0)).isEqualTo(270);
    assertThat(build.call("AImpl", "heading", 90.2)).isEqualTo(0);
    assertThat((Double) build.call("AImpl", "yaw", 31500)).isWithin(1e-12).of(0.75 * Math.PI);
  }

  @Test
  void refusals() {
    assertErrors(
        IMPORTS
            + """
            @Adapter interface T {
              record X(@Si("m") double x) {} record Speed(@Si("m/s") double speed) {}
              record Xyz(double x, double y, double z) {} record Abc(double a, double b, double c) {}
              @Frame(ENU) X a(@Frame(NED) X x); // error: adapter.frame needs the y, in frame NED
              @Frame(ENU) Speed b(@Frame(NED) Speed x); // error: adapter.frame nothing says which axis
              @Frame(ENU) Quaternion c(@Frame(NED) Quaternion x); // error: adapter.frame a rotation joins two frames
              Quaternion d(double[] x); // error: adapter.rename in which order
              double[] e(Quaternion x); // error: adapter.rename
              @Rename(from = "z", to = "x") @Frame(ENU) Xyz f(@Frame(NED) Xyz x); // error: adapter.rename different components
              @Frame(ENU) Abc g(@Frame(NED) Abc x); // error: adapter.frame
              @Si("m") Covariance6 h(@Unit("ft") Covariance6 x); // error: adapter.unit do not scale
              @Frame(ENU) Twist i(@Frame(RRFC4) Twist x); // error: adapter.frame about z only
            }
            """);
  }
}
