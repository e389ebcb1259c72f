package dev.plumbline.support;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Small steps of generated adapters. Each {@code field} is what an exception calls the value. */
@SuppressWarnings("plumbline") // The generator has worked out the units.
public final class Adapting {
  private Adapting() {}

  /** Refuses an array or list whose length is not the one needed. */
  public static void requireLength(int length, int needed, String field) {
    if (length != needed) {
      throw new IllegalArgumentException(
          field + ": needs " + needed + " elements, but has " + length);
    }
  }

  /** The index, if an array or list of that length has it. */
  public static int index(int index, int length, String field) {
    if (index >= length) {
      throw new IllegalArgumentException(
          field + ": needs element " + index + ", but the length is " + length);
    }
    return index;
  }

  /** The value, or null. */
  public static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  /** The value, or null. */
  public static @Nullable Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  /** The value, or null. */
  public static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  /** Empty for null. */
  public static OptionalDouble optionalDouble(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Empty for null. */
  public static OptionalInt optionalInt(@Nullable Integer value) {
    return value == null ? OptionalInt.empty() : OptionalInt.of(value);
  }

  /** Empty for null. */
  public static OptionalLong optionalLong(@Nullable Long value) {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }

  /** The same number, or null. */
  public static @Nullable Long toLong(@Nullable BigInteger value, String field) {
    if (value != null && value.bitLength() >= Long.SIZE) {
      throw new ArithmeticException(field + ": " + value + " does not fit in long");
    }
    return value == null ? null : value.longValue();
  }

  /** Nanoseconds of Unix time, which a long holds from 1678 to 2261. */
  public static long nanos(Instant instant, String field) {
    return nanos(Duration.ofSeconds(instant.getEpochSecond(), instant.getNano()), field);
  }

  /** Nanoseconds, of which a long holds 292 years. */
  public static long nanos(Duration span, String field) {
    try {
      return span.toNanos();
    } catch (ArithmeticException overflow) {
      throw tooLong(span.toSeconds() + " s", field);
    }
  }

  /** The sum of two counts of nanoseconds. */
  public static long plus(long a, long b, String field) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException overflow) {
      throw tooLong(a + " + " + b + " ns", field);
    }
  }

  /** The difference of two counts of nanoseconds. */
  public static long minus(long a, long b, String field) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException overflow) {
      throw tooLong(a + " - " + b + " ns", field);
    }
  }

  private static ArithmeticException tooLong(String time, String field) {
    return new ArithmeticException(field + ": " + time + " does not fit in a long of nanoseconds");
  }

  /**
   * The heading for a yaw, from 0 up to but not including a turn.
   *
   * @param turn a whole turn, in the unit of both
   * @param whole whether to round, which must come first lest 359.7° become 360°
   */
  public static double heading(double yaw, double turn, boolean whole) {
    double rest = (turn / 4 - yaw) % turn;
    double heading = rest < 0 ? rest + turn : rest + 0.0;
    heading = whole ? Math.floor(heading + 0.5) : heading;
    return heading >= turn ? 0 : heading;
  }

  /** The yaw for a heading, above minus half a turn and up to half a turn; see {@link #heading}. */
  public static double yaw(double heading, double turn, boolean whole) {
    double yaw = Math.IEEEremainder(turn / 4 - heading, turn);
    yaw = whole ? Math.copySign(Math.floor(Math.abs(yaw) + 0.5), yaw) : yaw;
    return yaw == -turn / 2 ? turn / 2 : yaw + 0.0;
  }
}
