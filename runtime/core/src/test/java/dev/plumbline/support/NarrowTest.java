package dev.plumbline.support;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowTest {
  @ParameterizedTest
  @CsvSource({
    "0.49999999999999994, 0",
    "0.5, 1",
    "-0.5, -1",
    "2.5, 3",
    "-2.4, -2",
    "4503599627370497, 4503599627370497",
    "-9223372036854775808, -9223372036854775808"
  })
  void roundsToNearestWithTiesOutward(double value, long expected) {
    assertThat(Narrow.toLong(value, "f")).isEqualTo(expected);
  }

  @Test
  void reachesTheEndsOfEachType() {
    assertThat(Narrow.toByte(127.4, "f")).isEqualTo(Byte.MAX_VALUE);
    assertThat(Narrow.toShort(-32768.4, "f")).isEqualTo(Short.MIN_VALUE);
    assertThat(Narrow.toInt(2147483647L, "f")).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void refusesWhatLiesBeyondByName() {
    List<Executable> casts =
        List.of(
            () -> Narrow.toByte(127.5, "f"),
            () -> Narrow.toShort(-32769, "f"),
            () -> Narrow.toInt(2147483648L, "f"),
            () -> Narrow.toInt(Double.NaN, "f"),
            () -> Narrow.toLong(0x1p63, "f"),
            () -> Narrow.toFloat(1e39, 1e39, "f"),
            () -> Narrow.toDouble(Double.POSITIVE_INFINITY, 1e308, "f"));
    for (Executable cast : casts) {
      assertThat(assertThrows(ArithmeticException.class, cast)).hasMessageThat().startsWith("f: ");
    }
  }
}
