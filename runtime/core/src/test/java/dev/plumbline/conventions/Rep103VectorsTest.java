package dev.plumbline.conventions;

import static dev.plumbline.geometry.Checks.assertNear;
import static dev.plumbline.geometry.Checks.euler;
import static dev.plumbline.geometry.Checks.quaternion;

import dev.plumbline.geometry.Checks;
import dev.plumbline.geometry.Covariance6;
import dev.plumbline.geometry.EulerCovariance;
import dev.plumbline.testing.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("vectors")
class Rep103VectorsTest {
  @Test
  void attitudes() {
    for (Vectors.Row row : Vectors.read("ned_enu_attitude.csv")) {
      assertNear(row, Rep103.fromDrdc(quaternion(row, "ned_")), quaternion(row, "enu_"), 1e-12);
      assertNear(row, Rep103.toDrdc(quaternion(row, "enu_")), quaternion(row, "ned_"), 1e-12);
      assertNear(row, Rep103.fromDrdc(euler(row, "ned_")), euler(row, "enu_"), 1e-9);
      assertNear(row, Rep103.toDrdc(euler(row, "enu_")), euler(row, "ned_"), 1e-9);
    }
  }

  @Test
  void covariances() {
    for (Vectors.Row row : Vectors.read("ned_enu_covariance.csv")) {
      double[] ned = Checks.matrix(row, "ned_", 6);
      double[] enu = Checks.matrix(row, "enu_", 6);
      switch (row.text("kind")) {
        case "world" -> bothWays(row, AxisChange.ENU_FROM_NED, ned, enu);
        case "body" -> bothWays(row, AxisChange.FLU_FROM_L, ned, enu);
        case "euler" -> {
          assertNear(
              row, Rep103.fromDrdc(EulerCovariance.fromRowMajor(ned)).toRowMajor(), enu, 1e-12);
          assertNear(
              row, Rep103.toDrdc(EulerCovariance.fromRowMajor(enu)).toRowMajor(), ned, 1e-12);
        }
        default -> throw new AssertionError(row + " has an unknown kind");
      }
    }
  }

  private static void bothWays(Vectors.Row row, AxisChange change, double[] ned, double[] enu) {
    assertNear(row, change.apply(Covariance6.fromRowMajor(ned)).toRowMajor(), enu, 1e-12);
    assertNear(row, change.inverse().apply(Covariance6.fromRowMajor(enu)).toRowMajor(), ned, 1e-12);
  }
}
