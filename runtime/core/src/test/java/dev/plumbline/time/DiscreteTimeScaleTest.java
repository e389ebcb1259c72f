package dev.plumbline.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The closed forms are the standard ones on hℤ and q^ℕ. */
class DiscreteTimeScaleTest {
  private static final double H = 0.25;
  private static final double Q = 1.5;

  private final double[] even = IntStream.rangeClosed(-8, 24).mapToDouble(k -> k * H).toArray();
  private final double[] powers =
      IntStream.rangeClosed(0, 12).mapToDouble(k -> Math.pow(Q, k)).toArray();

  @Test
  void onMultiplesOfAStep() {
    DiscreteTimeScale scale = new DiscreteTimeScale(even);
    double[] squares = Arrays.stream(even).map(t -> t * t).toArray();
    for (double t : Arrays.copyOfRange(even, 1, even.length - 1)) {
      assertThat(
              List.of(
                  scale.forwardJump(t),
                  scale.backwardJump(t),
                  scale.graininess(t),
                  scale.backwardGraininess(t)))
          .isEqualTo(List.of(t + H, t - H, H, H));
      assertThat(scale.deltaDerivative(squares, t)).isWithin(1e-12).of(2 * t + H);
      assertThat(scale.nablaDerivative(squares, t)).isWithin(1e-12).of(2 * t - H);
      assertThat(scale.deltaIntegral(even, -0.0, t)).isWithin(1e-12).of(t * (t - H) / 2);
      assertThat(scale.exponential(0.8, t, 0)).isWithin(1e-11).of(Math.pow(1 + 0.8 * H, t / H));
      assertThat(scale.exponential(-8, t, 0)).isWithin(1e-11).of(Math.pow(-1, t / H));
    }
  }

  @Test
  void onPowersOfARatio() {
    DiscreteTimeScale scale = new DiscreteTimeScale(powers);
    double[] cubes = Arrays.stream(powers).map(t -> t * t * t).toArray();
    double[] inverses = Arrays.stream(powers).map(t -> 1 / t).toArray();
    for (int k = 1; k < 12; k++) {
      double t = powers[k];
      assertThat(scale.graininess(t)).isWithin(1e-12).of((Q - 1) * t);
      assertThat(scale.deltaDerivative(cubes, t)).isWithin(1e-8).of((1 + Q + Q * Q) * t * t);
      assertThat(scale.nablaDerivative(cubes, t))
          .isWithin(1e-8)
          .of((1 + 1 / Q + 1 / (Q * Q)) * t * t);
      assertThat(scale.deltaIntegral(powers, 1, t)).isWithin(1e-9).of((t * t - 1) / (1 + Q));
      assertThat(scale.deltaIntegral(inverses, 1, t)).isWithin(1e-12).of((Q - 1) * k);
      assertThat(scale.exponential(inverses, t, 1)).isWithin(1e-10).of(t);
    }
  }

  @Test
  void theFundamentalTheoremHoldsOnRandomScales() {
    Random random = new Random(20);
    for (int round = 0; round < 200; round++) {
      double[] stamps = random.doubles(2 + random.nextInt(40), -5, 5).sorted().toArray();
      int last = stamps.length - 1;
      DiscreteTimeScale scale = new DiscreteTimeScale(stamps);
      double[] f = random.doubles(stamps.length, 0.01, 1).toArray();
      double[] slopes =
          Arrays.stream(stamps)
              .map(t -> t == stamps[last] ? Double.NaN : scale.deltaDerivative(f, t))
              .toArray();
      int a = random.nextInt(last);
      int b = random.nextInt(last + 1);
      assertThat(scale.deltaIntegral(slopes, stamps[a], stamps[b])).isWithin(1e-12).of(f[b] - f[a]);
      double[] area =
          Arrays.stream(stamps).map(t -> scale.deltaIntegral(f, stamps[b], t)).toArray();
      assertThat(scale.deltaDerivative(area, stamps[a])).isWithin(1e-7).of(f[a]);
      double[] growth =
          Arrays.stream(stamps).map(t -> scale.exponential(f, t, stamps[b])).toArray();
      assertThat(scale.deltaDerivative(growth, stamps[a]) / growth[a]).isWithin(1e-7).of(f[a]);
    }
  }

  @Test
  void theEndsJumpToThemselvesAndLackADerivative() {
    DiscreteTimeScale scale = new DiscreteTimeScale(even);
    assertThat(
            List.of(
                scale.forwardJump(6),
                scale.backwardJump(-2),
                scale.graininess(6),
                scale.stamp(scale.size() - 1)))
        .isEqualTo(List.of(6.0, -2.0, 0.0, 6.0));
    refused("before the last stamp", () -> scale.deltaDerivative(even, 6));
    refused("after the first stamp", () -> scale.nablaDerivative(even, -2));
  }

  @Test
  void badInputIsNamed() {
    refused(
        "stamps[2] is 2.0, which repeats the one before",
        () -> new DiscreteTimeScale(new double[] {1, 2, 2}));
    refused(
        "stamps[1] is 0.5, which runs backwards from 1.0",
        () -> new DiscreteTimeScale(new double[] {1, 0.5}));
    refused("stamps[1] must be finite", () -> new DiscreteTimeScale(new double[] {1, Double.NaN}));
    refused("the number of stamps", () -> new DiscreteTimeScale(new double[0]));
    DiscreteTimeScale scale = new DiscreteTimeScale(even);
    refused("one of the stamps, such as 0.25, but is 0.3", () -> scale.graininess(0.3));
    refused("the number of values", () -> scale.deltaIntegral(powers, 0, 1));
    refused("not regressive", () -> scale.exponential(-4, 1, 0));
  }

  private static void refused(String words, Supplier<Object> call) {
    assertThat(assertThrows(IllegalArgumentException.class, call::get))
        .hasMessageThat()
        .contains(words);
  }
}
