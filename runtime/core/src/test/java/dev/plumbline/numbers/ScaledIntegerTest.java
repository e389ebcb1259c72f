package dev.plumbline.numbers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledIntegerTest {
  private final ScaledInteger effort = ScaledInteger.signed(16, -100, 100);

  @Test
  void matchesTheWorkedExampleOfJaus() {
    assertThat(effort.encode(30)).isEqualTo(9830);
    assertThat(effort.decode(9830)).isWithin(5e-5).of(29.9997);
  }

  @Test
  void zeroIsTheMiddleOfASignedRange() {
    assertThat(ScaledInteger.signed(32, -10_000, 35_000).decode(0)).isEqualTo(12_500.0);
  }

  @Test
  void tiesGoAwayFromZero() {
    assertThat(effort.encode(50)).isEqualTo(16_384);
    assertThat(effort.encode(-50)).isEqualTo(-16_384);
    assertThat(ScaledInteger.unsigned(8, 0, 100).encode(30)).isEqualTo(77);
  }

  @Test
  void theMostNegativeIntegerIsAStepBelowTheRange() {
    assertThat(effort.decode(Short.MIN_VALUE)).isWithin(1e-12).of(-100 - 200.0 / 65_534);
  }

  @Test
  void aFloatAtALimitCountsAsThatLimit() {
    ScaledInteger angle = ScaledInteger.signed(32, -Math.PI, Math.PI);
    assertThat(angle.encode((float) Math.PI)).isEqualTo(Integer.MAX_VALUE);
    assertThat(angle.encode((float) -Math.PI)).isEqualTo(-Integer.MAX_VALUE);
  }

  @Test
  void roundTripsAtEveryWidth() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      int bits = random.nextInt(2, 33);
      double lo = random.nextDouble(-1000, 1000);
      double hi = lo + random.nextDouble(1, 1000);
      boolean signed = random.nextBoolean();
      ScaledInteger field =
          signed ? ScaledInteger.signed(bits, lo, hi) : ScaledInteger.unsigned(bits, lo, hi);
      long most = (long) Math.pow(2, signed ? bits - 1 : bits) - 1;
      long least = signed ? -most : 0;

      assertThat(field.encode(lo)).isEqualTo(least);
      assertThat(field.encode(hi)).isEqualTo(most);
      assertThat(field.decode(least)).isEqualTo(lo);
      assertThat(field.decode(most)).isEqualTo(hi);
      long raw = random.nextLong(least, most + 1);
      assertThat(field.encode(field.decode(raw))).isEqualTo(raw);
      double value = random.nextDouble(lo, hi);
      assertThat(field.decode(field.encode(value))).isWithin(field.step() / 2 + 1e-12).of(value);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100.0001, -100.0001, Double.NaN, Double.POSITIVE_INFINITY})
  void namesAValueOutOfRange(double value) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> effort.encode(value)))
        .hasMessageThat()
        .isEqualTo(value + " is out of range for a signed 16-bit field from -100.0 to 100.0");
  }

  @Test
  void refusesWronglyExtendedIntegersAndImpossibleFields() {
    assertThrows(IllegalArgumentException.class, () -> effort.decode(0xFFFF));
    assertThrows(IllegalArgumentException.class, () -> ScaledInteger.unsigned(8, 0, 1).decode(-1));
    assertThrows(IllegalArgumentException.class, () -> ScaledInteger.signed(1, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> ScaledInteger.unsigned(33, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> ScaledInteger.signed(8, 1, 1));
    assertThrows(IllegalArgumentException.class, () -> ScaledInteger.signed(8, 0, Double.NaN));
  }
}
