package dev.plumbline.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.numbers.ScaledInteger;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts in rounding must give what the plain arithmetic does. */
class RoundingTest {
  private final Random random = new Random(1);

  @Test
  void roundsAsBigDecimalDoesAroundTiesOfEverySize() {
    for (int i = 0; i < 50_000; i++) {
      double value = nearTie(random.nextLong() >> random.nextInt(1, 64));
      long expected = nearest(value);
      assertEquals(expected, Encoding.round(value, Long.MIN_VALUE, Long.MAX_VALUE, "f"));
      if ((int) expected == expected) {
        assertEquals(expected, Narrow.toInt(value, "f"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-128, 127",
    "0, 100",
    "0, 4294967295",
    "-4294967296, 4294967295",
    "0, 9223372036854775807",
    "-9223372036854775808, 9223372036854775807"
  })
  void roundsOrRefusesAroundEveryPowerOfTwo(long min, long max) {
    for (int power = 0; power < 63; power++) {
      for (int quarters = -8; quarters <= 8; quarters++) {
        double size = Math.scalb(1.0, power) + quarters / 4.0;
        for (double value : new double[] {size, Math.nextUp(size), -size, Math.nextUp(-size)}) {
          long expected = nearest(value);
          if (expected >= min && expected <= max) {
            assertEquals(expected, Encoding.round(value, min, max, "f"));
          } else {
            assertThrows(Fault.class, () -> Encoding.round(value, min, max, "f"));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0x7ff0_0000_0000_0001L, 0x7ff8_0000_0001_2345L, 0xfff8_0000_0000_0001L})
  void refusesANanWhateverItsBits(long bits) {
    double nan = Double.longBitsToDouble(bits);
    assertThrows(ArithmeticException.class, () -> Narrow.toByte(nan, "f"));
    assertThrows(ArithmeticException.class, () -> Narrow.toShort(nan, "f"));
    assertThrows(ArithmeticException.class, () -> Narrow.toInt(nan, "f"));
    assertThrows(Fault.class, () -> Encoding.round(nan, Long.MIN_VALUE, Long.MAX_VALUE, "f"));
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        0x1p31,
        -0x1p31 - 1,
        0x1p32,
        1e300,
        -1e300,
        2_147_483_647.5,
        -2_147_483_648.5
      })
  void refusesWhatDoesNotFit(double value) {
    assertThrows(ArithmeticException.class, () -> Narrow.toInt(value, "f"));
    assertThrows(
        Fault.class, () -> Encoding.round(value, Integer.MIN_VALUE, Integer.MAX_VALUE, "f"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "-128, 127",
    "0, 65535",
    "-2147483648, 2147483647",
    "0, 4294967295",
    "-549755813888, 549755813887"
  })
  void takesEachEndOfARangeAndNothingBeyond(long min, long max) {
    for (long end : new long[] {min, max}) {
      assertEquals(end, Encoding.fit(end, min, max, "f"));
      assertEquals(end, Encoding.round((double) end, min, max, "f"));
    }
    for (long beyond : new long[] {min - 1, max + 1, Long.MIN_VALUE, Long.MAX_VALUE}) {
      assertThrows(Fault.class, () -> Encoding.fit(beyond, min, max, "f"));
      assertThrows(Fault.class, () -> Encoding.round((double) beyond, min, max, "f"));
    }
  }

  @Test
  void scaledIntegersFollowTheFormulaAroundTies() {
    for (int i = 0; i < 50_000; i++) {
      int bits = random.nextBoolean() ? 32 : random.nextInt(2, 32);
      double lo = random.nextDouble(-1000, 1000);
      double hi = lo + Math.scalb(random.nextDouble(1, 2), random.nextInt(-8, 20));
      long most = (1L << bits) - 1;
      double value = lo + nearTie(random.nextLong(1, most - 1)) * (hi - lo) / (double) most;
      long expected = nearest((value - lo) * (double) most / (hi - lo));
      assertEquals(expected, ScaledInteger.unsigned(bits, lo, hi).encode(value));
    }
  }

  /** The tie above a whole number, moved by anything from a half down to nothing. */
  private double nearTie(long whole) {
    return (double) whole + 0.5 + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(1, 60));
  }

  private static long nearest(double value) {
    return new BigDecimal(value).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }
}
