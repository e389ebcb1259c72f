package dev.plumbline.stream;


import dev.plumbline.model.FrameLayout;
import dev.plumbline.support.Framer.Framed;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The messages of a reader that share one framing. */
final class Protocol<T> {
  /** In place of a size: the bytes that would decide have not come yet. */
  static final int INCOMPLETE = -1;

  /** In place of a size: no frame starts here. */
  static final int NONE = 0;

  /** One type of message, and the bytes by which it is known. */
  record Type<T>(Framed<? extends T> codec, Signature prefix) {}

  final FrameLayout layout;
  final List<Type<T>> types = new ArrayList<>();
  private final Signature sync;
  private final int minSize;
  private final int maxSize;

  Protocol(FrameLayout layout) {
    this.layout = layout;
    sync = new Signature(layout, layout.sync());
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
        String prefix = other.codec().framer().prefix();
        if ((prefix.startsWith(codec.framer().prefix())
                || codec.framer().prefix().startsWith(prefix))
            && other.codec().framer().fixedSize() != codec.framer().fixedSize()) {
          throw new IllegalArgumentException(
              other.codec().name()
                  + " and "
                  + codec.name()
                  + " differ in size, but have neither a length nor prefixes that tell them apart");
        }
      }
    }
    types.add(new Type<>(codec, new Signature(layout, codec.framer().prefix())));
  }

  /**
   * The size of the frame that seems to start at an index, {@link #NONE} or {@link #INCOMPLETE}.
   */
  int sizeAt(long first, ByteBuffer view, byte[] bytes, int start, int available) {
    if (!sync.mayMatch(first, bytes, start, available)) {
      return NONE;
    }
    long size = NONE;
    FrameLayout.Length length = layout.length();
    if (length == null) {
      for (Type<T> type : types) {
        if (type.prefix().mayMatch(first, bytes, start, available)) {
          size = type.codec().framer().fixedSize();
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
