package dev.plumbline.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.support.Framer;
import dev.plumbline.support.Framer.Framed;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The messages of a reader that share one framing. */
final class Protocol<T> {
  /** In place of a size: the bytes that would decide have not come yet. */
  static final int INCOMPLETE = -1;

  /** In place of a size: no frame starts here. */
  static final int NONE = 0;

  /** One type of message, and the bytes after the sync by which it is known. */
  static final class Type<T> {
    final Framed<? extends T> codec;
    private final int[] offsets;
    private final byte[] values;
    private final int reach;

    Type(Framed<? extends T> codec) {
      this.codec = codec;
      Framer framer = codec.framer();
      int sync = framer.layout().sync().length();
      offsets =
          IntStream.range(sync, framer.prefix().length())
              .map(framer.layout()::offsetOfConstant)
              .toArray();
      values = framer.prefix().substring(sync).getBytes(ISO_8859_1);
      reach = offsets.length == 0 ? 0 : offsets[offsets.length - 1] + 1;
    }

    boolean matches(byte[] bytes, int start, int size) {
      return size >= reach && mayMatch(bytes, start, size);
    }

    private boolean mayMatch(byte[] bytes, int start, int available) {
      for (int i = 0; i < offsets.length && offsets[i] < available; i++) {
        if (bytes[start + offsets[i]] != values[i]) {
          return false;
        }
      }
      return true;
    }
  }

  final FrameLayout layout;
  final List<Type<T>> types = new ArrayList<>();
  private final byte[] sync;
  private final int minSize;
  private final int maxSize;

  Protocol(FrameLayout layout) {
    this.layout = layout;
    sync = layout.sync().getBytes(ISO_8859_1);
    minSize = layout.minSize();
    maxSize = layout.maxSize();
  }

  void add(Framed<? extends T> codec) {
    if (layout.length() == null) {
      if (codec.framer().fixedSize() < 0) {
        throw new IllegalArgumentException(
            "a stream does not show where "
                + codec.name()
                + " ends: give its @WireFraming a length");
      }
      for (Type<T> other : types) {
        String prefix = other.codec.framer().prefix();
        if ((prefix.startsWith(codec.framer().prefix())
                || codec.framer().prefix().startsWith(prefix))
            && other.codec.framer().fixedSize() != codec.framer().fixedSize()) {
          throw new IllegalArgumentException(
              other.codec.name()
                  + " and "
                  + codec.name()
                  + " differ in size, but have neither a length nor prefixes that tell them apart");
        }
      }
    }
    types.add(new Type<>(codec));
  }

  /**
   * The size of the frame that seems to start at an index, {@link #NONE} or {@link #INCOMPLETE}.
   */
  int sizeAt(ByteBuffer view, byte[] bytes, int start, int available) {
    for (int i = 0; i < sync.length; i++) {
      if (i == available) {
        return INCOMPLETE;
      }
      if (bytes[start + i] != sync[i]) {
        return NONE;
      }
    }
    long size = NONE;
    FrameLayout.Length length = layout.length();
    if (length == null) {
      for (Type<T> type : types) {
        if (type.mayMatch(bytes, start, available)) {
          size = type.codec.framer().fixedSize();
          break;
        }
      }
    } else if (available < length.offset() + length.size()) {
      return INCOMPLETE;
    } else {
      size = length.statedSize(view, start);
    }
    return size < minSize || size > maxSize ? NONE : size > available ? INCOMPLETE : (int) size;
  }
}
