package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SinCosTest {
  @Test
  void matchesStrictMathOverATurnEachWay() {
    double worst =
        new Random(1)
            .doubles(200_000, -2 * Math.PI, 2 * Math.PI)
            .map(SinCosTest::error)
            .max()
            .orElseThrow();
    assertThat(worst).isAtMost(3e-16);
  }

  @Test
  void matchesOnAndHalfwayBetweenTheTablesSteps() {
    for (int i = -512; i <= 512; i++) {
      assertThat(error(i * Math.PI / 256)).isAtMost(3e-16);
    }
  }

  @Test
  void keepsItsDigitsNearTheZeros() {
    assertThat(SinCos.of(0)).isEqualTo(new SinCos(0, 1));
    assertThat(SinCos.of(-1e-200).sin()).isEqualTo(-1e-200);
    assertThat(SinCos.of(Math.PI / 2).cos()).isWithin(1e-22).of(StrictMath.cos(Math.PI / 2));
    assertThat(SinCos.of(-Math.PI).sin()).isWithin(1e-22).of(StrictMath.sin(-Math.PI));
  }

  private static double error(double angle) {
    SinCos both = SinCos.of(angle);
    return Math.max(
        Math.abs(both.sin() - StrictMath.sin(angle)), Math.abs(both.cos() - StrictMath.cos(angle)));
  }
}
