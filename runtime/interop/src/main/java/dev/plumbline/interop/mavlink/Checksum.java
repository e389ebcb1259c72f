package dev.plumbline.interop.mavlink;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** CRC-16/MCRF4XX, four bytes at a step. */
final class Checksum {
  /** Entry {@code 256 * k + b} is the remainder of the byte b followed by k zero bytes. */
  private static final char[] TABLE = new char[1024];

  /** The first 256 entries differ in their high bytes, which lets a step be undone. */
  private static final byte[] ENTRY_BY_HIGH_BYTE = new byte[256];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      int crc = i & 0xFF;
      for (int bits = 8 * (1 + i / 256); bits > 0; bits--) {
        crc = (crc >>> 1) ^ ((crc & 1) * 0x8408);
      }
      TABLE[i] = (char) crc;
    }
    for (int i = 0; i < 256; i++) {
      ENTRY_BY_HIGH_BYTE[TABLE[i] >>> 8] = (byte) i;
    }
  }

  private Checksum() {}

  /** The checksum of the bytes from {@code from} up to {@code to}, and then of {@code extra}. */
  static int of(ByteBuffer bytes, int from, int to, int extra) {
    return step(of(bytes, from, to), extra);
  }

  /**
   * The {@code extra} that gives these bytes this checksum, or -1 if none does. It has 8 bits and
   * the checksum 16, so only one in 256 checksums has one.
   */
  static int extra(ByteBuffer bytes, int from, int to, int checksum) {
    int crc = of(bytes, from, to);
    int extra = (ENTRY_BY_HIGH_BYTE[checksum >>> 8] ^ crc) & 0xFF;
    return step(crc, extra) == checksum ? extra : -1;
  }

  private static int of(ByteBuffer bytes, int from, int to) {
    boolean swap = bytes.order() == ByteOrder.BIG_ENDIAN;
    int crc = 0xFFFF;
    int at = from;
    for (; at <= to - 4; at += 4) {
      int word = bytes.getInt(at);
      word = crc ^ (swap ? Integer.reverseBytes(word) : word);
      crc =
          TABLE[768 + (word & 0xFF)]
              ^ TABLE[512 + ((word >>> 8) & 0xFF)]
              ^ TABLE[256 + ((word >>> 16) & 0xFF)]
              ^ TABLE[word >>> 24];
    }
    for (; at < to; at++) {
      crc = step(crc, bytes.get(at));
    }
    return crc;
  }

  private static int step(int crc, int next) {
    return (crc >>> 8) ^ TABLE[(crc ^ next) & 0xFF];
  }
}
