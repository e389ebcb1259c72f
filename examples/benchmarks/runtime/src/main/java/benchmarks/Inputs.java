package benchmarks;

import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Varied inputs, the same in every JVM. */
public final class Inputs {
  /** Enough that nothing is constant, and few enough to stay in the cache. */
  public static final int COUNT = 1024;

  private Inputs() {}

  /** {@link #COUNT} values. */
  public static <T> T[] of(IntFunction<T[]> array, Function<Random, T> next) {
    Random random = new Random(1);
    return Stream.generate(() -> next.apply(random)).limit(COUNT).toArray(array);
  }
}
