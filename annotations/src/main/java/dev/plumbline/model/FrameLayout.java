package dev.plumbline.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that all frames of a protocol share. Offsets count from a frame's first byte. The
 * methods take the index at which a frame starts, and use neither the buffer's position nor its
 * byte order.
 *
 * @param sync the bytes that begin a frame, as Latin-1 text
 * @param suffix the bytes that end one
 */
public record FrameLayout(
    String sync, @Nullable Length length, @Nullable Checksum checksum, String suffix) {
  /** The size of the longest frame. */
  public static final int MAX_SIZE = 1 << 24;

  /** In place of an offset: where the data ends, before a trailing checksum and the suffix. */
  public static final int END = -1;

  /**
   * An unsigned integer that gives the frame's size.
   *
   * @param uncounted the bytes of the frame that it leaves out
   * @param max its greatest value
   */
  public record Length(int offset, int size, boolean bigEndian, int uncounted, int max) {
    /** The size of the whole frame, as this field states it. */
    public long statedSize(ByteBuffer bytes, int start) {
      return read(bytes, start + offset, size, bigEndian) + uncounted;
    }
  }

  /**
   * A checksum of the bytes from one offset up to another.
   *
   * @param offset where it is, or {@link #END}
   * @param to the first byte that it does not cover, or {@link #END}
   */
  public record Checksum(
      ChecksumAlgorithm algorithm, int offset, int from, int to, boolean bigEndian) {
    /** What it should be, for a frame whose data ends at the index {@code end}. */
    public long computed(ByteBuffer bytes, int start, int end) {
      return algorithm.of(bytes, start + from, to == END ? end : start + to);
    }

    /** What it is. */
    public long stored(ByteBuffer bytes, int start, int end) {
      return read(bytes, index(start, end), algorithm.size(), bigEndian);
    }

    /** The index of its first byte. */
    public int index(int start, int end) {
      return offset == END ? end : start + offset;
    }
  }

  /** The bytes after the data. */
  public int tail() {
    return suffix.length()
        + (checksum != null && checksum.offset() == END ? checksum.algorithm().size() : 0);
  }

  /** The size of the shortest frame that has all these parts. */
  public int minSize() {
    int head = Math.max(sync.length(), length == null ? 0 : length.offset() + length.size());
    if (checksum != null) {
      head = Math.max(head, Math.max(checksum.from(), checksum.to()));
      head =
          Math.max(
              head, checksum.offset() == END ? 0 : checksum.offset() + checksum.algorithm().size());
    }
    return Math.max(head + tail(), length == null ? 0 : length.uncounted());
  }

  /** The size of the longest frame that the length allows. */
  public int maxSize() {
    return length == null ? MAX_SIZE : length.max() + length.uncounted();
  }

  /**
   * Whether a frame of a size from {@link #minSize} to {@link #maxSize} has its suffix and
   * checksum.
   */
  public boolean isIntact(ByteBuffer bytes, int start, int size) {
    if (!suffix.isEmpty() && !hasSuffix(bytes, start + size - suffix.length())) {
      return false;
    }
    int end = start + size - tail();
    return checksum == null
        || checksum.computed(bytes, start, end) == checksum.stored(bytes, start, end);
  }

  private boolean hasSuffix(ByteBuffer bytes, int index) {
    for (int i = 0; i < suffix.length(); i++) {
      if (bytes.get(index + i) != (byte) suffix.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Fills in the length and the checksum of a frame that is otherwise complete. */
  public void seal(ByteBuffer bytes, int start, int size) {
    if (length != null) {
      write(
          bytes,
          start + length.offset(),
          length.size(),
          length.bigEndian(),
          size - length.uncounted());
    }
    if (checksum != null) {
      int end = start + size - tail();
      write(
          bytes,
          checksum.index(start, end),
          checksum.algorithm().size(),
          checksum.bigEndian(),
          checksum.computed(bytes, start, end));
    }
  }

  /** Where the constant byte with an index is. Those bytes make way for the length and checksum. */
  public int offsetOfConstant(int index) {
    int offset = 0;
    for (int left = index; ; left--, offset++) {
      offset = pastFields(offset);
      if (left == 0) {
        return offset;
      }
    }
  }

  private int pastFields(int offset) {
    if (length != null && length.offset() == offset) {
      return pastFields(offset + length.size());
    }
    return checksum != null && checksum.offset() == offset
        ? pastFields(offset + checksum.algorithm().size())
        : offset;
  }

  private static long read(ByteBuffer bytes, int index, int size, boolean bigEndian) {
    if (size == 2) {
      // The usual size, in one access.
      char word = bytes.getChar(index);
      return bigEndian == (bytes.order() == ByteOrder.BIG_ENDIAN)
          ? word
          : Character.reverseBytes(word);
    }
    long value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | (bytes.get(index + (bigEndian ? i : size - 1 - i)) & 0xFF);
    }
    return value;
  }

  private static void write(ByteBuffer bytes, int index, int size, boolean bigEndian, long value) {
    for (int i = 0; i < size; i++) {
      bytes.put(index + (bigEndian ? size - 1 - i : i), (byte) (value >> (8 * i)));
    }
  }
}
