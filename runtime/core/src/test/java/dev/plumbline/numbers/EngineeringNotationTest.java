package dev.plumbline.numbers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineeringNotationTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final String PREFIXES = "yzafpnum kMGTPEZY";

  @ParameterizedTest
  @CsvSource({
    "A, 1.05, 00 01 05 20",
    "A, 1.5, 00 01 32 20",
    "B, -0.0125, 01 0C 00 88 13 6D",
    "C, 1500, 00 01 00 00 00 00 65 CD 1D 6B",
    "A, 256, 00 00 1A 6B",
    "A, 1.125, 00 01 0C 20",
    "A, 1.375, 00 01 26 20",
    "B, 999.99996, 00 01 00 00 00 6B",
    "A, -0.0, 00 00 00 20",
    "A, -4.9e-324, 00 00 00 20"
  })
  void writesLittleEndianBytes(EngineeringNotation format, double value, String hex) {
    assertThat(HEX.formatHex(format.toBytes(value))).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource({
    "2B 01 32 00, 1.5", "2D 01 32 68, -150", "30 01 32 74, 15",
    "31 01 32 64, -0.15", "00 01 32 63, 0.015", "01 00 00 6B, 0"
  })
  void readsOtherSignsAndPrefixes(String hex, double value) {
    assertThat(EngineeringNotation.A.fromBytes(HEX.parseHex(hex))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"A, 2, 256", "B, 4, 1000", "C, 9, 1000"})
  void agreesWithBigDecimal(EngineeringNotation format, int decimals, int limit) {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int exponent = 3 * random.nextInt(16) - 24;
      long digits = i % 5 == 0 ? -1 : -1 - random.nextLong((long) (limit * Math.pow(10, decimals)));
      double tie =
          BigDecimal.valueOf(10 * digits + 5, decimals + 1)
              .add(BigDecimal.valueOf(limit))
              .scaleByPowerOfTen(exponent)
              .doubleValue();
      double any = Math.pow(10, random.nextDouble(-36, 26));
      for (double value : new double[] {tie, -Math.nextUp(tie), Math.nextDown(tie), any}) {
        compare(format, decimals, limit, value);
      }
    }
  }

  private static void compare(EngineeringNotation format, int decimals, int limit, double value) {
    int exponent = -27;
    BigDecimal digits;
    do {
      exponent += 3;
      digits =
          new BigDecimal(value)
              .scaleByPowerOfTen(-exponent)
              .setScale(decimals, RoundingMode.HALF_EVEN);
    } while (digits.abs().intValue() >= limit || digits.precision() > decimals + 3);
    double expected = digits.scaleByPowerOfTen(exponent).doubleValue();

    byte[] bytes = format.toBytes(value);
    assertWithMessage("prefix of %s", value)
        .that((char) bytes[bytes.length - 1])
        .isEqualTo(expected == 0 ? ' ' : PREFIXES.charAt(exponent / 3 + 8));
    double read = format.fromBytes(bytes);
    assertWithMessage("%s", value)
        .that(read)
        .isWithin(exponent >= -12 ? 0 : 2 * Math.ulp(expected))
        .of(expected);
  }

  @Test
  void followsTheBuffersPositionAndOrder() {
    ByteBuffer buffer = ByteBuffer.allocate(7).put((byte) 0x7F);
    EngineeringNotation.B.encode(-0.0125, buffer);
    assertThat(HEX.formatHex(buffer.array())).isEqualTo("7F 01 00 0C 13 88 6D");
    assertThat(buffer.position()).isEqualTo(7);
    assertThat(EngineeringNotation.B.decode(buffer.position(1))).isEqualTo(-0.0125);
    assertThat(buffer.position()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 2.56e26, 2.55996e26})
  void refusesAValueAndWritesNothing(double value) {
    ByteBuffer buffer = ByteBuffer.allocate(4);
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> EngineeringNotation.A.encode(value, buffer)))
        .hasMessageThat()
        .contains("cannot hold " + value);
    assertThat(buffer).isEqualTo(ByteBuffer.allocate(4));
  }

  @Test
  void refusesAShortBuffer() {
    ByteBuffer buffer = ByteBuffer.allocate(5);
    assertThrows(BufferOverflowException.class, () -> EngineeringNotation.B.encode(-1, buffer));
    assertThrows(BufferUnderflowException.class, () -> EngineeringNotation.B.decode(buffer));
    assertThrows(
        IndexOutOfBoundsException.class, () -> EngineeringNotation.B.encode(-1, buffer, 0));
    assertThat(buffer).isEqualTo(ByteBuffer.allocate(5));
  }

  @ParameterizedTest
  @CsvSource({
    "02 01 00 20, byte 0: 0x02 is not a sign",
    "00 01 64 20, byte 2: the fraction 100",
    "00 01 00 4B, byte 3: 0x4B is not a prefix",
    "00 01 00, 'has 4 bytes, not 3'"
  })
  void namesTheBadByte(String hex, String message) {
    byte[] bytes = HEX.parseHex(hex);
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> EngineeringNotation.A.fromBytes(bytes)))
        .hasMessageThat()
        .contains(message);
  }
}
