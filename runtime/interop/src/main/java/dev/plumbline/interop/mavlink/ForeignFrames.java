package dev.plumbline.interop.mavlink;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Tells the frames of messages that a dialect does not define from noise. Such a frame's CRC_EXTRA
 * is not known, but its checksum implies one, which 255 in 256 false frames fail to do. That is too
 * weak alone, so a second sign is needed.
 */
final class ForeignFrames {
  /** The id, CRC_EXTRA and checksum of the latest frame, by a hash of the id. */
  private final long[] latest = new long[256];

  ForeignFrames() {
    Arrays.fill(latest, -1);
  }

  /**
   * Whether the whole frame at this index is real: its checksum implies a CRC_EXTRA, and either it
   * ends at a boundary or a different frame with its id implied the same. Ask once for each frame.
   */
  boolean isReal(ByteBuffer in, int at, boolean endsAtBoundary) {
    int crcExtra = Layout.impliedCrcExtra(in, at);
    if (crcExtra < 0) {
      return false;
    }
    int id = Layout.messageId(in, at);
    int slot = id % latest.length;
    long before = latest[slot];
    long now = ((long) id << 24) | ((long) crcExtra << 16) | Layout.checksum(in, at);
    latest[slot] = now;
    return endsAtBoundary || (before != now && before >>> 16 == now >>> 16);
  }
}
