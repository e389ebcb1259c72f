package dev.plumbline.time;

import static dev.plumbline.annotations.Epochs.DURATION;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A sensor's stamps as a time scale in Hilger's sense, with its calculus. A function on the scale
 * is an array with one value for each stamp, and a time must be one of the stamps. The scale has
 * the stamps' unit and epoch, so the derivative of metres on a scale of seconds is in m/s.
 *
 * <p>It is immutable. Values are not checked, so a NaN that marks a missing reading passes through.
 */
@Unit("$T")
@Epoch("$E")
public final class DiscreteTimeScale {
  private final @Unit("$T") @Epoch("$E") double[] stamps;

  /**
   * Copies one or more stamps. A {@code double} holds today's Unix time to about 0.2 µs, so count
   * finer stamps from a nearer start.
   *
   * @throws IllegalArgumentException naming the stamp, if one is not finite or not later than the
   *     one before
   */
  public DiscreteTimeScale(@Unit("$T") @Epoch("$E") double[] stamps) {
    // Adding zero makes −0.0 equal to 0.0 in a search.
    this.stamps = Arrays.stream(stamps).map(stamp -> stamp + 0.0).toArray();
    Require.range("the number of stamps", stamps.length, 1, Integer.MAX_VALUE);
    for (int i = 0; i < stamps.length; i++) {
      double stamp = this.stamps[i];
      if (!Double.isFinite(stamp - this.stamps[0])) {
        throw Require.refusal("stamps[" + i + "]", "finite", stamp);
      }
      if (i > 0 && stamp <= this.stamps[i - 1]) {
        throw new IllegalArgumentException(
            "stamps[%s] is %s, which %s: stamps must increase"
                .formatted(
                    i,
                    stamp,
                    stamp == this.stamps[i - 1]
                        ? "repeats the one before"
                        : "runs backwards from " + this.stamps[i - 1]));
      }
    }
  }

  /** The number of stamps. */
  public int size() {
    return stamps.length;
  }

  /** One stamp, counting from 0. */
  public @Unit("$T") @Epoch("$E") double stamp(int index) {
    Require.range("index", index, 0, stamps.length - 1);
    return stamps[index];
  }

  /** σ(t): the next stamp, or the last stamp itself. */
  public @Unit("$T") @Epoch("$E") double forwardJump(@Unit("$T") @Epoch("$E") double time) {
    return stamps[Math.min(indexOf(time) + 1, stamps.length - 1)];
  }

  /** ρ(t): the stamp before, or the first stamp itself. */
  public @Unit("$T") @Epoch("$E") double backwardJump(@Unit("$T") @Epoch("$E") double time) {
    return stamps[Math.max(indexOf(time) - 1, 0)];
  }

  /** μ(t) = σ(t) − t, which is 0 at the last stamp. */
  public @Unit("$T") @Epoch(DURATION) double graininess(@Unit("$T") @Epoch("$E") double time) {
    return forwardJump(time) - time;
  }

  /** ν(t) = t − ρ(t), which is 0 at the first stamp. */
  public @Unit("$T") @Epoch(DURATION) double backwardGraininess(
      @Unit("$T") @Epoch("$E") double time) {
    return time - backwardJump(time);
  }

  /** (f(σ(t)) − f(t)) / μ(t). The last stamp has none, and is refused. */
  public @Unit("$U/$T") @Frame("$F") double deltaDerivative(
      @Unit("$U") @Frame("$F") double[] values, @Unit("$T") @Epoch("$E") double time) {
    int index = indexOf(time);
    if (index == stamps.length - 1) {
      throw Require.refusal("the time of a delta derivative", "before the last stamp", time);
    }
    return slope(values, index);
  }

  /** (f(t) − f(ρ(t))) / ν(t). The first stamp has none, and is refused. */
  public @Unit("$U/$T") @Frame("$F") double nablaDerivative(
      @Unit("$U") @Frame("$F") double[] values, @Unit("$T") @Epoch("$E") double time) {
    int index = indexOf(time);
    if (index == 0) {
      throw Require.refusal("the time of a nabla derivative", "after the first stamp", time);
    }
    return slope(values, index - 1);
  }

  /**
   * The sum of f(t) μ(t) from one stamp up to, and not including, another. Backwards it is negated.
   */
  public @Unit("$U*$T") @Frame("$F") double deltaIntegral(
      @Unit("$U") @Frame("$F") double[] values,
      @Unit("$T") @Epoch("$E") double from,
      @Unit("$T") @Epoch("$E") double to) {
    requireOneEach(values);
    double sum = steps(from, to).mapToDouble(i -> values[i] * step(i)).sum();
    return from <= to ? sum : -sum;
  }

  /**
   * e<sub>p</sub>(time, start): the y that is 1 at the start and whose delta derivative is p y. It
   * is the product of 1 + μ(t) p(t).
   *
   * @throws IllegalArgumentException if a factor is 0, so that p is not regressive
   */
  public @Unit("1") double exponential(
      @Unit("1/$T") double[] rates,
      @Unit("$T") @Epoch("$E") double time,
      @Unit("$T") @Epoch("$E") double start) {
    requireOneEach(rates);
    return product(i -> rates[i], time, start);
  }

  /** The same for a constant p. */
  public @Unit("1") double exponential(
      @Unit("1/$T") double rate,
      @Unit("$T") @Epoch("$E") double time,
      @Unit("$T") @Epoch("$E") double start) {
    return product(i -> rate, time, start);
  }

  private double product(IntToDoubleFunction rate, double time, double start) {
    double product =
        steps(start, time)
            .mapToDouble(
                i -> {
                  double factor = 1 + step(i) * rate.applyAsDouble(i);
                  if (factor == 0) {
                    throw new IllegalArgumentException(
                        "the rate is not regressive: 1 + graininess × rate is 0 at " + stamps[i]);
                  }
                  return factor;
                })
            .reduce(1, (a, b) -> a * b);
    return start <= time ? product : 1 / product;
  }

  private double slope(double[] values, int index) {
    requireOneEach(values);
    return (values[index + 1] - values[index]) / step(index);
  }

  private double step(int index) {
    return stamps[index + 1] - stamps[index];
  }

  /** The indices at which the steps between two stamps begin. */
  private IntStream steps(double one, double other) {
    int first = indexOf(one);
    int second = indexOf(other);
    return IntStream.range(Math.min(first, second), Math.max(first, second));
  }

  private int indexOf(double time) {
    int index = Arrays.binarySearch(stamps, time + 0.0);
    if (index < 0) {
      throw Require.refusal(
          "a time", "one of the stamps, such as " + stamps[Math.max(0, -index - 2)], time);
    }
    return index;
  }

  private void requireOneEach(double[] values) {
    if (values.length != stamps.length) {
      throw Require.refusal(
          "the number of values", "that of the stamps, " + stamps.length, values.length);
    }
  }
}
