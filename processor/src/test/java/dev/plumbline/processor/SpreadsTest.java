package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.AxesTest.IMPORTS;
import static dev.plumbline.processor.Build.assertErrors;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Spreads and differences. The expected values are worked by hand from the frames' definitions. */
class SpreadsTest {
  /** The numbers in the text of some expressions, to six places, given an adapter {@code a}. */
  static String numbers(String members, String expressions) {
    Object text =
        AxesTest.adapter(
                members
                    + " class Run { static String of(double[] v) { return Arrays.toString(v); }"
                    + " Object run() { A a = new AImpl(); return Arrays.asList(\"\", "
                    + expressions
                    + ").toString(); } }")
            .call("A$Run", "run");
    return String.join(
        " ",
        Pattern.compile("(?<![\\w.])-?\\d[\\d.]*(E-?\\d+)?")
            .matcher(text.toString())
            .results()
            .map(found -> Math.round(Double.parseDouble(found.group()) * 1e6) / 1e6)
            .map(value -> value.toString().replaceFirst("\\.0$", ""))
            .toList());
  }

  private static void assertVectors(String unit, String expected, String... patterns) {
    StringBuilder members = new StringBuilder();
    List<String> calls = new ArrayList<>();
    for (String pattern : patterns) {
      List<String> fields = new ArrayList<>();
      for (String axis : List.of("x", "y", "z")) {
        String name = pattern.replace("#", axis).replace("@", "" + (char) (axis.charAt(0) - 32));
        fields.add("@Unit(\"%s\") double %s".formatted(unit, name));
      }
      members.append(
          "record R%1$d(%2$s) {} @Frame(ENU) R%1$d f%1$d(@Frame(NED) R%1$d in);"
              .formatted(calls.size(), String.join(", ", fields)));
      calls.add("a.f%1$d(new R%1$d(1, 2, 3))".formatted(calls.size()));
    }
    assertThat(numbers(members.toString(), String.join(", ", calls)))
        .isEqualTo((expected + " ").repeat(patterns.length).strip());
  }

  @Test
  void theUsualNamesKeepTheirSign() {
    assertVectors(
        "m",
        "2 1 3",
        "sigma@",
        "#Sigma",
        "sigma#",
        "pos_std_#",
        "stdDev@",
        "sd#",
        "#std",
        "posAccuracy@",
        "posAcc@",
        "#Acc",
        "maxError@",
        "errorBound@",
        "uncertainty@",
        "rms@",
        "#Tolerance",
        "size@",
        "extent_#",
        "dim@",
        "standardDeviation@",
        "oneSigma@");
    assertVectors("m^2", "2 1 3", "var@", "#Variance", "cov@", "cov@@", "cov_##");
  }

  @Test
  void lookAlikesChangeSign() {
    assertVectors("m/s^2", "2 1 -3", "acc@", "#acc", "linearAcc@", "accelBias@");
    assertVectors(
        "m",
        "2 1 -3",
        "sigmaPoint@",
        "offset@",
        "delta@",
        "terrain@",
        "standoff@",
        "variant@",
        "highPrecision@");
  }

  @Test
  void aTemperatureForEachAxisHasNoSign() {
    assertVectors("degC", "2 1 3", "gyroTemp@");
  }

  @Test
  void nestedVectorsAndArrays() {
    assertThat(
            numbers(
                """
                record BoxSize(@Si("m") double x, @Si("m") double y, @Si("m") double z) {}
                record Uncertainty(@Si("m") Vector3 position) {}
                record R(@Si("m") Vector3 position, @Si("m") Vector3 sigma, @Si("m") double[] dimensions,
                    @Si("m") @Kind(SPREAD) Vector3 a, BoxSize box, Uncertainty quality, @Si("m") double hAcc,
                    @Si("m^2") @Kind(COVARIANCE) double[] c, List<@Si("m") Vector3> extents) {}
                @Frame(ENU) R all(@Frame(NED) R in);
                @Si("m") @Frame(ENU) Vector3 point(@Si("m") @Frame(NED) Vector3 v);
                @Si("m") @Frame(ENU) Vector3 sigma(@Si("m") @Frame(NED) Vector3 v);
                Vector3 V = new Vector3(1, 2, 3);
                R IN = new R(V, V, new double[] {1, 2, 3}, V, new BoxSize(1, 2, 3), new Uncertainty(V), 7,
                    new double[] {1, 2, 3}, List.of(V));
                """,
                "a.all(IN).position(), a.all(IN).sigma(), of(a.all(IN).dimensions()), a.all(IN).a(),"
                    + " a.all(IN).box(), a.all(IN).quality(), of(a.all(IN).c()), a.all(IN).extents(),"
                    + " a.sigma(V), a.all(IN).hAcc()"))
        .isEqualTo("2 1 -3 " + "2 1 3 ".repeat(8) + "7");
  }

  @Test
  void scalarsGainNoOffset() {
    assertThat(
            numbers(
                """
                record In(@Unit("degF") double temp, @Unit("degF") double tempSigma, @Unit("degF") double accTemp,
                    @Unit("degF") double deltaTemp, @Unit("degF") double maxTemp,
                    @Unit("ms") @Epoch(GPS) long timeAccuracy, @Unit("ms") @Epoch(MONOTONIC) long tAcc,
                    @Si("s") @Epoch(NTP) long errorTime, @Unit("deg") @Kind(HEADING) double headingAcc,
                    @Si("m") @Kind(HEIGHT_MSL) double altStd, @Si("m") @Kind(DOWN) double vAcc,
                    @Unit("deg") @Kind(HEADING) double deltaCourse) {}
                record Out(@Si("degC") double temp, @Si("K") double tempSigma, @Si("degC") double accTemp,
                    @Si("K") double deltaTemp, @Si("degC") double maxTemp,
                    @Si("s") @Epoch(UNIX) double timeAccuracy, @Si("s") @Epoch(UNIX) double tAcc,
                    @Si("s") @Epoch(UNIX) long errorTime, @Unit("deg") @Kind(YAW_ENU) double headingAcc,
                    @Si("m") @Kind(HEIGHT_ELLIPSOID) double altStd, @Si("m") @Kind(UP) double vAcc,
                    @Unit("deg") @Kind(YAW_ENU) double deltaCourse) {}
                Out out(In in);
                """,
                "a.out(new In(50, 9, 50, 9, 50, 500, 250, 2208988807L, 2, 3, 4, 6))"))
        .isEqualTo("10 5 10 5 10 0.5 0.25 7 2 3 4 -6");
  }

  @Test
  void eulerAngles() {
    assertThat(
            numbers(
                """
                record R(@Unit("deg") double yaw, @Unit("deg") double pitch, @Unit("deg") double roll,
                    @Unit("deg") double yawSigma, @Unit("deg") double pitchSigma, @Unit("deg") double rollSigma) {}
                record Rpy(@Unit("deg") double yaw, @Unit("deg") double pitch, @Unit("deg") double roll) {}
                record S(Rpy stdDev, @Kind(DIFFERENCE) Rpy error, @Unit("deg") double headingAccuracy) {}
                @Maps(from = FLU, to = ENU) R r(@Maps(from = L, to = NED) R in);
                @Maps(from = FLU, to = ENU) S s(@Maps(from = L, to = NED) S in);
                """,
                "a.r(new R(30, 5, 2, 0.5, 0.1, 0.2)), a.s(new S(new Rpy(1, 2, 3), new Rpy(1, 2, 3), 4))"))
        .isEqualTo("60 -5 2 0.5 0.1 0.2 1 2 3 -1 -2 3 4");
  }

  @Test
  void renamesOfAnotherMethodServeASpread() {
    assertThat(
            numbers(
                """
                record Abc(@Si("m") double a, @Si("m") double b, @Si("m") double c) {}
                record In(@Frame(NED) Abc place, @Frame(NED) Abc sigma) {}
                record Out(@Frame(ENU) Point3 place, @Frame(ENU) Point3 sigma) {}
                @Rename(from = "a, b, c", to = "") @Frame(ENU) Point3 point(@Frame(NED) Abc in);
                Out out(In in);
                """,
                "a.out(new In(new Abc(1, 2, 3), new Abc(1, 2, 3)))"))
        .isEqualTo("2 1 -3 2 1 3");
  }

  @Test
  void wrappers() {
    Build build =
        Build.ofMembers(
            """
            static class Probe {
              double band;
              public @Unit("degF") double getTempSigma() { return 9; }
              public void setTolerance(@Unit("degF") double value) { band = value; }
            }
            @StandardInterface interface Sensor { @Si("K") double tempSigma(); void setTolerance(@Si("K") double value); }
            @Adapter(wraps = Probe.class) interface A extends Sensor {}
            Object run() {
              Probe probe = new Probe();
              Sensor sensor = new T_AImpl(probe);
              sensor.setTolerance(10);
              return Math.round(sensor.tempSigma()) + " " + Math.round(probe.band);
            }
            """);

    assertThat(build.run()).isEqualTo("5 18");
  }

  @Test
  void theMarkForNoEstimateIsNotScaled() {
    assertThat(
            numbers(
                """
                record In(@Unit("cm^2") @Frame(NED) float[] covariance) {}
                record Out(@Si("m^2") @Frame(ENU) double[] covariance) {}
                record Same(@Si("m^2") @Frame(NED) List<Double> covariance) {}
                Out out(In in); Same same(In in);
                In NONE = new In(new float[] {-1, 0, 0, 0, 0, 0, 0, 0, 0});
                """,
                "a.out(NONE).covariance()[0], a.same(NONE).covariance().get(0),"
                    + " a.out(new In(new float[] {1e4f, 0, 0, 0, 4e4f, 0, 0, 0, 9e4f})).covariance()[0]"))
        .isEqualTo("-1 -1 4");
  }

  @Test
  void aPositionBesideACovarianceIsAVector() {
    assertThat(
            numbers(
                """
                record PointWithCovariance(@Si("m") double[] position, @Si("m^2") double[] covariance) {}
                @Frame(ENU) PointWithCovariance f(@Frame(NED) PointWithCovariance in);
                """,
                "of(a.f(new PointWithCovariance(new double[] {1, 2, 3}, new double[9])).position())"))
        .isEqualTo("2 1 -3");
  }

  @Test
  void anUnclearNameIsAcceptedWhereItMakesNoDifference() {
    assertThat(
            numbers(
                """
                record In(@Unit("cm") @Frame(NED) Vector3 error, @Unit("cm") @Frame(NED) double errX, @Unit("cm") @Frame(NED) double errY) {}
                record Out(@Si("m") @Frame(NED) Vector3 error, @Si("m") @Frame(ENU) double errX, @Si("m") @Frame(ENU) double errY) {}
                Out f(In in);
                """,
                "a.f(new In(new Vector3(100, 200, -300), 400, -500))"))
        .isEqualTo("1 2 -3 -5 4");
  }

  @Test
  void refusals() {
    assertErrors(
        IMPORTS
            + """
            @Adapter interface T {
              record E(@Si("m") Vector3 posError) {} record M(double minX, double minY, double minZ) {}
              record S(@Si("m") Vector3 sigma) {} record C(double covXX, double covXY, double covXZ) {}
              record A(@Si("rad") EulerAngles sigma) {} record B(EulerAngles bias) {}
              record F(@Unit("degF") double tempOffset) {} record K(@Si("K") double tempOffset) {}
              @Frame(ENU) E a(@Frame(NED) E x); // error: adapter.kind leave open
              @Frame(ENU) M b(@Frame(NED) M x); // error: adapter.kind
              @Frame(NED) S c(@Frame(L) S x, @Maps(from = L, to = NED) Quaternion q); // error: adapter.frame a mix
              @Frame(FLU) C d(@Frame(L) C x); // error: adapter.frame
              @Maps(from = OPTICAL, to = NED) A e(@Maps(from = L, to = NED) A x); // error: adapter.frame
              @Maps(from = FLU, to = ENU) B f(@Maps(from = L, to = NED) B x); // error: adapter.kind
              @Frame(ENU) SigmaReport i(@Frame(NED) SigmaReport x); // error: adapter.kind
              record SigmaReport(double x, double y, double z) {}
              K g(F x); // error: adapter.kind
              @Kind(SPREAD) double h(@Kind(DIFFERENCE) double x); // error: adapter.kind is DIFFERENCE but
            }
            """);
  }
}
