package dev.plumbline.support;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.wire.Codec;
import java.nio.ByteBuffer;

/**
 * Writes and checks the frame of one message, and throws a {@link Fault}. For generated code only.
 */
public final class Framer {
  /** A generated codec that has a frame. */
  public interface Framed<T> extends Codec<T> {
    Framer framer();

    /**
     * Reads a frame from an index to the limit, whose prefix, length and checksum have been
     * checked. It leaves the buffer's position and byte order changed.
     */
    T decodeIntact(ByteBuffer in, int start);
  }

  private static final String LENGTH = "(length)";

  private final FrameLayout layout;
  private final String prefix;
  private final int fixedSize;

  private Framer(FrameLayout layout, String prefix, int fixedSize) {
    this.layout = layout;
    this.prefix = prefix;
    this.fixedSize = fixedSize;
  }

  /** The prefix includes the sync bytes. The size is −1 if it varies. */
  public static Framer of(String sync, String prefix, String suffix, int fixedSize) {
    return new Framer(new FrameLayout(sync, null, null, suffix), prefix, fixedSize);
  }

  public Framer withLength(int offset, int size, boolean bigEndian, int uncounted, int max) {
    var length = new FrameLayout.Length(offset, size, bigEndian, uncounted, max);
    return new Framer(
        new FrameLayout(layout.sync(), length, layout.checksum(), layout.suffix()),
        prefix,
        fixedSize);
  }

  public Framer withChecksum(String algorithm, int offset, int from, int to, boolean bigEndian) {
    var checksum =
        new FrameLayout.Checksum(ChecksumAlgorithm.parse(algorithm), offset, from, to, bigEndian);
    return new Framer(
        new FrameLayout(layout.sync(), layout.length(), checksum, layout.suffix()),
        prefix,
        fixedSize);
  }

  public FrameLayout layout() {
    return layout;
  }

  public String prefix() {
    return prefix;
  }

  public int fixedSize() {
    return fixedSize;
  }

  /** Fills in the length and checksum of the frame that ends at the position. */
  public void seal(ByteBuffer out, int start) {
    int size = out.position() - start;
    if (size > layout.maxSize()) {
      throw Fault.writing(
          "", "the frame takes " + size + " bytes, but may take at most " + layout.maxSize());
    }
    layout.seal(out, start, size);
  }

  /**
   * If the size of the frame at the position can be known already, checks it and limits the buffer
   * to it.
   */
  public void open(ByteBuffer in) {
    int start = in.position();
    Decoding.prefix(in, layout.sync());
    in.position(start);
    FrameLayout.Length length = layout.length();
    long size = fixedSize;
    if (length != null) {
      Decoding.need(in, length.offset() + length.size(), LENGTH);
      size = length.statedSize(in, start);
      if (size < layout.minSize() || size > layout.maxSize()) {
        throw Fault.reading(
            LENGTH,
            start + length.offset(),
            "gives a frame of %s bytes, which is not from %s to %s"
                .formatted(size, layout.minSize(), layout.maxSize()));
      }
    }
    if (size >= 0) {
      Decoding.need(in, (int) size, "").limit(start + (int) size);
      verify(in, start, (int) size);
    }
  }

  /** Checks, once the fields are read, what {@link #open} could not. */
  public void close(ByteBuffer in, int start) {
    FrameLayout.Length length = layout.length();
    if (length != null && in.hasRemaining()) {
      throw Fault.reading(
          LENGTH,
          start + length.offset(),
          "counts " + in.remaining() + " bytes more than the fields take");
    }
    if (length == null && fixedSize < 0) {
      if (in.position() - start > layout.maxSize()) {
        throw Fault.reading("", start, "the frame is longer than " + layout.maxSize() + " bytes");
      }
      verify(in, start, in.position() - start);
    }
  }

  private void verify(ByteBuffer in, int start, int size) {
    FrameLayout.Checksum checksum = layout.checksum();
    if (checksum != null) {
      int end = start + size - layout.tail();
      long stored = checksum.stored(in, start, end);
      long computed = checksum.computed(in, start, end);
      if (stored != computed) {
        throw Fault.reading(
            "(checksum)",
            checksum.index(start, end),
            "is 0x%X, but the bytes give 0x%X".formatted(stored, computed));
      }
    }
  }
}
