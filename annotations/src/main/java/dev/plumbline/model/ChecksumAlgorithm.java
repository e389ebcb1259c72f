package dev.plumbline.model;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A CRC, a Fletcher checksum, an XOR or a sum, as {@code @WireFraming} spells it. Immutable. */
public sealed interface ChecksumAlgorithm {
  /**
   * Reads text such as {@code xor}, {@code sum width=16} or a line of the CRC catalogue.
   *
   * @throws IllegalArgumentException with the reason, if it is none, or its {@code check} is wrong
   */
  static ChecksumAlgorithm parse(String text) {
    return ChecksumParser.parse(text);
  }

  /** The bits of the result. */
  int width();

  /** The bytes that hold the result. */
  default int size() {
    return (width() + 7) / 8;
  }

  /** The checksum of the bytes from one index up to another. The position is not used. */
  long of(ByteBuffer bytes, int from, int to);

  /** The checksum of the ASCII text 123456789, by which catalogues tell algorithms apart. */
  default long check() {
    return of(ByteBuffer.wrap("123456789".getBytes(StandardCharsets.US_ASCII)), 0, 9);
  }

  /** The one spelling of this algorithm, which {@link #parse} reads. */
  @Override
  String toString();

  /** The XOR of the bytes, after {@code init}. */
  record Xor(long init) implements ChecksumAlgorithm {
    @Override
    public int width() {
      return 8;
    }

    @Override
    public long of(ByteBuffer bytes, int from, int to) {
      int sum = (int) init;
      for (int i = from; i < to; i++) {
        sum ^= bytes.get(i);
      }
      return sum & 0xFF;
    }

    @Override
    public String toString() {
      return "xor init=0x%x".formatted(init);
    }
  }

  /** The sum of {@code init} and the unsigned bytes, perhaps negated, and then XORed. */
  record Sum(@Override int width, long init, boolean negate, long xorOut)
      implements ChecksumAlgorithm {
    @Override
    public long of(ByteBuffer bytes, int from, int to) {
      long sum = init;
      for (int i = from; i < to; i++) {
        sum += bytes.get(i) & 0xFF;
      }
      return ((negate ? -sum : sum) ^ xorOut) & (-1L >>> -width);
    }

    @Override
    public String toString() {
      return "sum width=%s init=0x%x negate=%s xorout=0x%x".formatted(width, init, negate, xorOut);
    }
  }

  /**
   * Fletcher's two sums of bytes: the plain one in the low byte, and the sum of sums in the high.
   */
  record Fletcher(int modulus) implements ChecksumAlgorithm {
    private static final VarHandle WORDS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    @Override
    public int width() {
      return 16;
    }

    /**
     * Takes eight bytes at a time: a product's top lane is a weighted sum of the four 16-bit lanes.
     * Neither sum overflows within {@link FrameLayout#MAX_SIZE} bytes.
     */
    @Override
    public long of(ByteBuffer bytes, int from, int to) {
      long first = 0;
      long second = 0;
      if (to - from < 8 || !bytes.hasArray()) {
        for (int i = from; i < to; i++) {
          first += bytes.get(i) & 0xFF;
          second += first;
        }
      } else {
        byte[] array = bytes.array();
        int at = bytes.arrayOffset() + from;
        int end = bytes.arrayOffset() + to;
        // The odd bytes go first, as a word that begins with zeros.
        int odd = ((to - from - 1) & 7) + 1;
        long word = (long) WORDS.get(array, at) << (64 - 8 * odd);
        for (at += odd; ; at += 8) {
          long low = word & 0x00FF_00FF_00FF_00FFL;
          long high = (word >>> 8) & 0x00FF_00FF_00FF_00FFL;
          second +=
              8 * first + ((low * 0x0008_0006_0004_0002L + high * 0x0007_0005_0003_0001L) >>> 48);
          first += ((low + high) * 0x0001_0001_0001_0001L) >>> 48;
          if (at == end) {
            break;
          }
          word = (long) WORDS.get(array, at);
        }
      }
      return modulus == 256
          ? (second & 0xFF) << 8 | (first & 0xFF)
          : (second % 255) << 8 | (first % 255);
    }

    @Override
    public String toString() {
      return "fletcher mod=" + modulus;
    }
  }

  /**
   * A CRC in Williams's model, which the catalogue uses. It takes a byte at a time, from a table.
   */
  final class Crc implements ChecksumAlgorithm {
    /** The catalogue's parameters. */
    public record Parameters(
        int width, long poly, long init, boolean refIn, boolean refOut, long xorOut) {}

    private final Parameters parameters;
    private final long[] table = new long[256];

    /**
     * The register is kept at the low end of a long if it is reflected, and else at the high end.
     */
    Crc(Parameters parameters) {
      this.parameters = parameters;
      long poly = aligned(parameters.poly());
      for (int octet = 0; octet < 256; octet++) {
        long register = parameters.refIn() ? octet : (long) octet << 56;
        for (int bit = 0; bit < 8; bit++) {
          register =
              parameters.refIn()
                  ? (register >>> 1) ^ (poly & -(register & 1))
                  : (register << 1) ^ (poly & (register >> 63));
        }
        table[octet] = register;
      }
    }

    public Parameters parameters() {
      return parameters;
    }

    @Override
    public int width() {
      return parameters.width();
    }

    @Override
    public long of(ByteBuffer bytes, int from, int to) {
      long register = aligned(parameters.init());
      if (parameters.refIn()) {
        for (int i = from; i < to; i++) {
          register = table[((int) register ^ bytes.get(i)) & 0xFF] ^ (register >>> 8);
        }
        register = Long.reverse(register);
      } else {
        for (int i = from; i < to; i++) {
          register = table[((int) (register >>> 56) ^ bytes.get(i)) & 0xFF] ^ (register << 8);
        }
      }
      return (parameters.refOut() ? Long.reverse(register) : register >>> -width())
          ^ parameters.xorOut();
    }

    private long aligned(long value) {
      long high = value << -width();
      return parameters.refIn() ? Long.reverse(high) : high;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Crc crc && parameters.equals(crc.parameters);
    }

    @Override
    public int hashCode() {
      return parameters.hashCode();
    }

    @Override
    public String toString() {
      Parameters p = parameters;
      return "crc width=%s poly=0x%x init=0x%x refin=%s refout=%s xorout=0x%x"
          .formatted(p.width(), p.poly(), p.init(), p.refIn(), p.refOut(), p.xorOut());
    }
  }
}
