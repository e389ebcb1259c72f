package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.processor.Build.assertErrors;
import static dev.plumbline.processor.Build.source;
import static dev.plumbline.processor.VectorsTest.rows;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.geometry.Covariance3;
import dev.plumbline.geometry.Covariance6;
import dev.plumbline.geometry.EulerAngles;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Covariances of which one triangle is kept. */
class TrianglesTest {
  private static final Build BUILD =
      Build.of(
          source(
              "A",
              """
      import dev.plumbline.geometry.*;
      @Adapter interface A {
        @Si("m") @Frame(ENU) Covariance3 matrix(@Unit("dm^2") @Frame(NED) @Kind(COVARIANCE_UPPER) float[] c);
        @Kind(COVARIANCE_LOWER) double[] lower(@Kind(COVARIANCE_UPPER) double[] c);
        @Kind(COVARIANCE) double[] whole(@Kind(COVARIANCE_LOWER) double[] c);
        @Frame(NED) @Kind(COVARIANCE_UPPER) double[] upper(@Frame(ENU) double[] covariance);
        @Frame(ENU) Covariance6 six(@Frame(NED) @Kind(COVARIANCE_UPPER) double[] c);
        @Frame(ENU) @Kind(COVARIANCE_UPPER) double[] swapped(@Frame(NED) @Kind(COVARIANCE_UPPER) double[] c);
        @Frame(NED) @Kind(COVARIANCE_UPPER) double[] turned(
            @Frame(L) @Kind(COVARIANCE_UPPER) double[] c, @Maps(from = L, to = NED) Quaternion attitude);

        @Unit("$U") @Frame("$F") record RosCovariance(@Unit("$U^2") @Frame("$F") double[] entries) {}
        @Si("m") @Frame(ENU) RosCovariance ros(@Si("m^2") @Frame(NED) @Kind(COVARIANCE_UPPER) double[] c);
        @Si("m^2") @Frame(NED) @Kind(COVARIANCE_UPPER) double[] fromRos(@Si("m") @Frame(ENU) RosCovariance c);
        record Ubx(@Si("m^2") float posCovNN, @Si("m^2") float posCovNE, @Si("m^2") float posCovND,
            @Si("m^2") float posCovEE, @Si("m^2") float posCovED, @Si("m^2") float posCovDD) {}
        @Frame(ENU) record Xyz(@Unit("dm^2") int xx, @Unit("dm^2") int yx, @Unit("dm^2") int yy,
            @Unit("dm^2") int zx, @Unit("dm^2") int zy, @Unit("dm^2") int zz) {}
        @Rename(to = "posCovNN, posCovNE, posCovND, posCovEE, posCovED, posCovDD")
        Ubx ubx(@Si("m") @Frame(ENU) Covariance3 c);
        @Rename(from = "posCovDD, posCovNN, posCovNE, posCovND, posCovEE, posCovED", to = "")
        @Si("m") @Frame(ENU) Covariance3 fromUbx(Ubx c);
        @Rename(from = "posCovNN, posCovNE, posCovND, posCovEE, posCovED, posCovDD", to = "xx, yx, yy, zx, zy, zz")
        Xyz xyz(Ubx c);
      }
      """));

  /** North, east, down: variances 10, 20 and 30, with NE = 1, ND = 2 and ED = 3. */
  private static final double[] NED_UPPER = {10, 1, 2, 20, 3, 30};

  private static final double[] ENU_WHOLE = {20, 1, -3, 1, 10, -2, -3, -2, 30};

  private static double[] entries(String method, Object... arguments) {
    Object result = BUILD.call("AImpl", method, arguments);
    return result instanceof Covariance3 matrix ? matrix.toRowMajor() : (double[]) result;
  }

  @Test
  void keepsTheTwoOrdersApart() {
    assertThat(entries("lower", NED_UPPER)).isEqualTo(new double[] {10, 1, 20, 2, 3, 30});
    assertThat(entries("whole", NED_UPPER)).isEqualTo(new double[] {10, 1, 20, 1, 2, 3, 20, 3, 30});
  }

  @Test
  void changesUnitsAndAxes() {
    assertThat(entries("matrix", new float[] {1000, 100, 200, 2000, 300, 3000}))
        .isEqualTo(ENU_WHOLE);
    assertThat(entries("upper", ENU_WHOLE)).isEqualTo(NED_UPPER);
    assertThat(entries("fromRos", BUILD.call("AImpl", "ros", NED_UPPER))).isEqualTo(NED_UPPER);
    // Facing east, forward is east and right is south.
    assertThat(entries("turned", NED_UPPER, new EulerAngles(Math.PI / 2, 0, 0).toQuaternion()))
        .usingTolerance(1e-12)
        .containsExactly(new double[] {20, -1, -3, 10, 2, 30})
        .inOrder();
  }

  @Test
  void readsTheAxesOfSixNumbersFromTheirNames() {
    Object ubx = BUILD.call("AImpl", "ubx", Covariance3.fromRowMajor(ENU_WHOLE));

    assertThat(ubx.toString())
        .isEqualTo(
            "Ubx[posCovNN=10.0, posCovNE=1.0, posCovND=2.0, posCovEE=20.0, posCovED=3.0, posCovDD=30.0]");
    assertThat(entries("fromUbx", ubx)).isEqualTo(ENU_WHOLE);
    assertThat(BUILD.call("AImpl", "xyz", ubx).toString())
        .isEqualTo("Xyz[xx=2000, yx=100, yy=1000, zx=-300, zy=-200, zz=3000]");
  }

  @Test
  void turnsTwentyOneEntriesAsTheVectorsSay() throws IOException {
    List<Map<String, String>> rows =
        rows("ned_enu_covariance.csv").stream()
            .filter(row -> "world".equals(row.get("kind")))
            .toList();
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      double[] upper =
          IntStream.range(0, 36)
              .filter(i -> i / 6 <= i % 6)
              .mapToDouble(i -> Double.parseDouble(row.get("ned_" + i / 6 + i % 6)))
              .toArray();
      double[] enu =
          IntStream.range(0, 36)
              .mapToDouble(i -> Double.parseDouble(row.get("enu_" + i / 6 + i % 6)))
              .toArray();
      assertThat(((Covariance6) BUILD.call("AImpl", "six", upper)).toRowMajor())
          .usingTolerance(1e-10)
          .containsExactly(enu)
          .inOrder();
    }
  }

  @Test
  void keepsTheMarksForNoEstimateFirst() {
    assertThat(entries("swapped", new double[] {Double.NaN, 0, 0, 0, 0, 0})[0]).isNaN();
    assertThat(entries("upper", new double[] {-1, 0, 0, 0, 0, 0, 0, 0, 0}))
        .isEqualTo(new double[] {-1, 0, 0, 0, 0, 0});
  }

  @Test
  void losesNoEntry() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> entries("lower", ENU_WHOLE)))
        .hasMessageThat()
        .contains("needs 6 or 21 elements, but has 9");
    assertThat(assertThrows(IllegalArgumentException.class, () -> entries("upper", NED_UPPER)))
        .hasMessageThat()
        .contains("needs 9 or 36 elements, but has 6");
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> entries("upper", new double[] {1, 0.5, 0, 0, 1, 0, 0, 0, 1})))
        .hasMessageThat()
        .contains("not symmetric");
  }

  @Test
  void guessesNoOrder() {
    assertErrors(
        """
        import dev.plumbline.geometry.*;
        class T {
          record Upper(@Kind(COVARIANCE_UPPER) double[] covariance) {}
          record Named(double[] covariance) {}
          record Six(double a, double b, double c, double d, double e, double f) {}
          @Frame(L) record Body(double nn, double ne, double nd, double ee, double ed, double dd) {}
          @Adapter interface A {
            Named named(Upper c); // error: adapter.kind COVARIANCE_LOWER
            float[] bare(@Kind(COVARIANCE_UPPER) float[] c); // error: adapter.kind
            @Rename(from = "a, b, c, d, e, f", to = "") Covariance3 six(Six c); // error: adapter.rename covXY
            @Rename(from = "nn, ne, nd, ee, ed, ed", to = "") Covariance3 twice(Body c); // error: adapter.rename
            @Rename(from = "nn, ne, nd, ee, ed, dd", to = "") Covariance3 body(Body c); // error: adapter.frame
          }
        }
        """);
  }
}
