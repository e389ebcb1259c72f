package dev.plumbline.stream;

import dev.plumbline.model.FrameLayout;
import dev.plumbline.support.Framer.Framed;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The messages of a reader that share one framing. */
final class Protocol<T> {
  /** In place of a size: the bytes that would decide have not come yet. */
  static final int INCOMPLETE = -1;

  /** In place of a size: no frame starts here. */
  static final int NONE = 0;

  /** One type of message, and the bytes by which it is known. */
  static final class Type<T> {
    final Framed<? extends T> codec;
    final Signature prefix;
    @Nullable Type<T> next;

    Type(Framed<? extends T> codec) {
      this.codec = codec;
      prefix = new Signature(codec.framer().layout(), codec.framer().prefix());
    }
  }

  final FrameLayout layout;
  // Linked, since a loop over a short list costs more to set up than to run.
  @Nullable Type<T> types;
  @Nullable Protocol<T> next;

  private @Nullable Type<T> lastType;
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
      for (Type<T> other = types; other != null; other = other.next) {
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
    Type<T> added = new Type<>(codec);
    if (lastType == null) {
      types = added;
    } else {
      lastType.next = added;
    }
    lastType = added;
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
      for (Type<T> type = types; type != null; type = type.next) {
        if (type.prefix.mayMatch(first, bytes, start, available)) {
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
