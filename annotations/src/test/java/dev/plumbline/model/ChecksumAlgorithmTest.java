package dev.plumbline.model;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksumAlgorithmTest {
  /** Parameters and check values from Greg Cook's Catalogue of parametrised CRC algorithms. */
  @ParameterizedTest
  @CsvSource({
    "CRC-3/GSM, 3, 3, 0, false, false, 7, 4",
    "CRC-4/G-704, 4, 3, 0, true, true, 0, 7",
    "CRC-5/USB, 5, 05, 1f, true, true, 1f, 19",
    "CRC-7/MMC, 7, 09, 0, false, false, 0, 75",
    "CRC-8/SMBUS, 8, 07, 0, false, false, 0, f4",
    "CRC-8/MAXIM-DOW, 8, 31, 0, true, true, 0, a1",
    "CRC-8/SAE-J1850, 8, 1d, ff, false, false, ff, 4b",
    "CRC-8/DVB-S2, 8, d5, 0, false, false, 0, bc",
    "CRC-12/UMTS, 12, 80f, 0, false, true, 0, daf",
    "CRC-15/CAN, 15, 4599, 0, false, false, 0, 059e",
    "CRC-16/MODBUS, 16, 8005, ffff, true, true, 0, 4b37",
    "CRC-16/IBM-3740, 16, 1021, ffff, false, false, 0, 29b1",
    "CRC-16/XMODEM, 16, 1021, 0, false, false, 0, 31c3",
    "CRC-16/MCRF4XX, 16, 1021, ffff, true, true, 0, 6f91",
    "CRC-16/RIELLO, 16, 1021, b2aa, true, true, 0, 63d0",
    "CRC-24/LTE-A, 24, 864cfb, 0, false, false, 0, cde703",
    "CRC-24/BLE, 24, 00065b, 555555, true, true, 0, c25a56",
    "CRC-32/ISO-HDLC, 32, 04c11db7, ffffffff, true, true, ffffffff, cbf43926",
    "CRC-32/MPEG-2, 32, 04c11db7, ffffffff, false, false, 0, 0376e6e7",
    "CRC-40/GSM, 40, 0004820009, 0, false, false, ffffffffff, d4164fc646",
    "CRC-64/ECMA-182, 64, 42f0e1eba9ea3693, 0, false, false, 0, 6c40df5f0b497347",
    "CRC-64/XZ, 64, 42f0e1eba9ea3693, ffffffffffffffff, true, true, ffffffffffffffff, 995dc9bbdf1939fa"
  })
  void aCrcGivesItsPublishedCheckValue(
      String name,
      int width,
      String poly,
      String init,
      boolean in,
      boolean out,
      String xor,
      String check) {
    ChecksumAlgorithm crc =
        ChecksumAlgorithm.parse(
            "width=%s poly=0x%s init=0x%s refin=%s refout=%s xorout=0x%s name=\"%s\""
                .formatted(width, poly, init, in, out, xor, name));
    assertThat(crc.check()).isEqualTo(Long.parseUnsignedLong(check, 16));
    assertThat(ChecksumAlgorithm.parse(crc.toString())).isEqualTo(crc);
  }

  @Test
  void aSpanAgreesWithTheJdksCrc() {
    var crc =
        ChecksumAlgorithm.parse(
            "crc width=32 poly=0x1edc6f41 init=0xffffffff refin=true refout=true xorout=0xffffffff");
    byte[] bytes = new byte[1000];
    new Random(19).nextBytes(bytes);
    CRC32C expected = new CRC32C();
    expected.update(bytes, 7, 900);
    assertThat(crc.of(ByteBuffer.wrap(bytes), 7, 907)).isEqualTo(expected.getValue());
  }

  /** The first is Fletcher-16's usual example, and the second the poll for UBX-MON-VER. */
  @ParameterizedTest
  @CsvSource({
    "fletcher mod=255, 6162636465, c8f0",
    "fletcher mod=256, 0a040000, 340e",
    "xor, f00f01, fe",
    "xor init=0xff, f00f01, 01",
    "sum width=8, ff0203, 04",
    "sum width=15, ff0203, 104",
    "sum width=8 negate=true, ff3000, d1",
    "sum width=8 xorout=0xff, 010201, fb"
  })
  void sums(String algorithm, String hex, String expected) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    assertThat(ChecksumAlgorithm.parse(algorithm).of(ByteBuffer.wrap(bytes), 0, bytes.length))
        .isEqualTo(Long.parseLong(expected, 16));
  }

  @Test
  void fletcherAgreesWithItsDefinitionAtEveryLength() {
    byte[] bytes = new byte[300];
    new Random(19).nextBytes(bytes);
    Arrays.fill(bytes, 100, 200, (byte) 0xFF);
    for (int modulus : new int[] {255, 256}) {
      ChecksumAlgorithm fletcher = ChecksumAlgorithm.parse("fletcher mod=" + modulus);
      int a = 0;
      int b = 0;
      for (int end = 3; end < bytes.length; end++) {
        assertThat(fletcher.of(ByteBuffer.wrap(bytes).slice(1, 299), 2, end - 1))
            .isEqualTo(256 * b + a);
        assertThat(fletcher.of(ByteBuffer.wrap(bytes).asReadOnlyBuffer(), 3, end))
            .isEqualTo(256 * b + a);
        a = (a + Byte.toUnsignedInt(bytes[end])) % modulus;
        b = (b + a) % modulus;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CRC-16, is not crc",
    "fletcher, mod is missing",
    "width=82, from 1 to 64",
    "width=8 poly=0x107, number of 8 bits",
    "width=8 poly=7 init=0 refin=yes, true or false",
    "xor init=1 init=2, twice",
    "xor width=16, no parameter width",
    "xor check=0x32, give check=0x31",
    "sum 8, is not name=value"
  })
  void badTextIsRefusedWithItsReason(String text, String reason) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> ChecksumAlgorithm.parse(text)))
        .hasMessageThat()
        .contains(reason);
  }
}
