package dev.plumbline.interop.mavlink;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Where things are in a frame that starts at index {@code at} of a buffer. */
final class Layout {
  static final byte START_V1 = (byte) 0xFE;
  static final byte START_V2 = (byte) 0xFD;
  static final int HEADER_V1 = 6;
  static final int HEADER_V2 = 10;
  static final int CHECKSUM = 2;
  static final int SIGNATURE = 13;

  /** The only incompatibility flag that is defined. */
  static final int SIGNED = 1;

  private Layout() {}

  /** The size of the header, or 0 if this is no start byte. */
  static int headerSize(ByteBuffer in, int at) {
    byte start = in.get(at);
    return start == START_V2 ? HEADER_V2 : start == START_V1 ? HEADER_V1 : 0;
  }

  static int payloadSize(ByteBuffer in, int at) {
    return u8(in, at + 1);
  }

  /** The incompatibility flags. */
  static int flags(ByteBuffer in, int at) {
    return in.get(at) == START_V2 ? u8(in, at + 2) : 0;
  }

  static int messageId(ByteBuffer in, int at) {
    return in.get(at) == START_V2
        ? u8(in, at + 7) | (u8(in, at + 8) << 8) | (u8(in, at + 9) << 16)
        : u8(in, at + 5);
  }

  /** The size of the frame up to the end of its checksum. */
  static int unsignedSize(ByteBuffer in, int at) {
    return headerSize(in, at) + payloadSize(in, at) + CHECKSUM;
  }

  static int size(ByteBuffer in, int at) {
    return unsignedSize(in, at) + ((flags(in, at) & SIGNED) == 0 ? 0 : SIGNATURE);
  }

  static boolean checksumMatches(ByteBuffer in, int at, int crcExtra) {
    int end = at + unsignedSize(in, at) - CHECKSUM;
    return Checksum.of(in, at + 1, end, crcExtra) == checksum(in, at);
  }

  /** The CRC_EXTRA under which the checksum matches, or -1 if there is none. */
  static int impliedCrcExtra(ByteBuffer in, int at) {
    return Checksum.extra(in, at + 1, at + unsignedSize(in, at) - CHECKSUM, checksum(in, at));
  }

  static int checksum(ByteBuffer in, int at) {
    int end = at + unsignedSize(in, at);
    return u8(in, end - 2) | (u8(in, end - 1) << 8);
  }

  static MavlinkHeader header(ByteBuffer in, int at) {
    boolean v2 = in.get(at) == START_V2;
    int sequence = at + (v2 ? 4 : 2);
    return new MavlinkHeader(
        v2 ? MavlinkVersion.V2 : MavlinkVersion.V1,
        u8(in, sequence),
        u8(in, sequence + 1),
        u8(in, sequence + 2));
  }

  static Optional<MavlinkSignature> signature(ByteBuffer in, int at) {
    if ((flags(in, at) & SIGNED) == 0) {
      return Optional.empty();
    }
    int link = at + unsignedSize(in, at);
    long timestamp = 0;
    for (int i = 6; i > 0; i--) {
      timestamp = (timestamp << 8) | u8(in, link + i);
    }
    return Optional.of(new MavlinkSignature(u8(in, link), timestamp));
  }

  private static int u8(ByteBuffer in, int index) {
    return in.get(index) & 0xFF;
  }
}
