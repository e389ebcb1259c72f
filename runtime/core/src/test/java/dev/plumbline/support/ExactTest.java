package dev.plumbline.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** The fast paths of {@link Exact} and {@link Scale} against plain decimal arithmetic. */
class ExactTest {
  private final Random random = new Random(11);

  @Test
  void agreesWithBigDecimalAtEveryMagnitude() {
    for (int i = 0; i < 30_000; i++) {
      long whole = anyLong();
      double fraction = Math.scalb((double) anyLong(), -random.nextInt(40));
      long times = anyLong();
      long plus = anyLong();
      long over = Math.max(1, anyLong() & Long.MAX_VALUE >> random.nextInt(64));
      Scale scale = Scale.of("" + times, "" + plus, "0", "" + over);
      BigDecimal ofWhole = exact(BigDecimal.valueOf(whole), times, plus, over);
      BigDecimal ofFraction = exact(new BigDecimal(fraction), times, plus, over);

      assertRounds(ofWhole, () -> Exact.toLong(whole, times, plus, over, "f"));
      assertRounds(ofWhole, () -> scale.toLong(whole, 0, "f"));
      assertRounds(ofFraction, () -> Exact.toLong(fraction, times, plus, over, "f"));
      assertRounds(ofFraction, () -> scale.toLong(fraction, 0, "f"));
      double nearest = ofWhole.doubleValue();
      assertEquals(nearest, Exact.toDouble(whole, times, plus, over), 2 * Math.ulp(nearest));
    }
  }

  @Test
  void weighsLeapSeconds() {
    Scale scale = Scale.of("3", "100", "-2", "4");

    assertThat(scale.toLong(10, 18, "f")).isEqualTo(24);
    assertThat(scale.toDouble(10, 18)).isEqualTo(23.5);
  }

  private long anyLong() {
    return switch (random.nextInt(20)) {
      case 0 -> Long.MIN_VALUE;
      case 1 -> Long.MAX_VALUE;
      default -> random.nextLong() >> random.nextInt(64);
    };
  }

  private static BigDecimal exact(BigDecimal value, long times, long plus, long over) {
    return value
        .multiply(BigDecimal.valueOf(times))
        .add(BigDecimal.valueOf(plus))
        .divide(BigDecimal.valueOf(over), new MathContext(100));
  }

  private static void assertRounds(BigDecimal exact, LongSupplier actual) {
    BigInteger nearest = exact.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    if (nearest.bitLength() < Long.SIZE) {
      assertEquals(nearest.longValue(), actual.getAsLong());
    } else {
      assertThrows(ArithmeticException.class, actual::getAsLong);
    }
  }
}
