package dev.plumbline.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.FrameLayout;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Constant bytes at known offsets of a frame. Those among its first eight are compared at once. */
final class Signature {
  private final long mask;
  private final long head;
  private final int[] laterOffsets;
  private final byte[] laterBytes;

  /** The offset after the last of the bytes. */
  final int reach;

  /** Takes a frame's constant bytes as Latin-1 text. */
  Signature(FrameLayout layout, String bytes) {
    int[] offsets = IntStream.range(0, bytes.length()).map(layout::offsetOfConstant).toArray();
    long known = 0;
    long values = 0;
    int early = 0;
    for (; early < offsets.length && offsets[early] < Long.BYTES; early++) {
      known |= 0xFFL << (8 * offsets[early]);
      values |= (long) bytes.charAt(early) << (8 * offsets[early]);
    }
    mask = known;
    head = values;
    laterOffsets = Arrays.copyOfRange(offsets, early, offsets.length);
    laterBytes = bytes.substring(early).getBytes(ISO_8859_1);
    reach = offsets[offsets.length - 1] + 1;
  }

  /**
   * Whether those of the bytes that have come are right.
   *
   * @param first the eight bytes at the start, read little-endian, of which some may not have come
   */
  boolean mayMatch(long first, byte[] bytes, int start, int available) {
    long wrong = (first ^ head) & mask;
    if (wrong != 0) {
      return Long.numberOfTrailingZeros(wrong) / 8 >= available;
    }
    for (int i = 0; i < laterOffsets.length && laterOffsets[i] < available; i++) {
      if (bytes[start + laterOffsets[i]] != laterBytes[i]) {
        return false;
      }
    }
    return true;
  }
}
