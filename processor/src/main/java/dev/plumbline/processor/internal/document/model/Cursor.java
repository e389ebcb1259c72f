package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.Sizes;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the position in a message. After a field of varying size, it counts afresh from
 * the next row.
 */
final class Cursor {
  private static final int WIDEST = 8;

  private final MessageLayout layout;
  private @Nullable String from;
  private long bytes;
  private boolean lost;
  private boolean ifAllPresent;

  /** In CDR, what the start of {@link #from} is known to be a multiple of. */
  private int alignment = WIDEST;

  Cursor(MessageLayout layout) {
    this.layout = layout;
  }

  /** The place of a row that starts here. */
  Row.Place place(String path) {
    if (lost) {
      from = path;
      bytes = 0;
      lost = false;
      ifAllPresent = false;
    }
    return new Row.Place(from, bytes + (from == null ? layout.bodyOffset() : 0), ifAllPresent);
  }

  /** The padding before a number of this size. Where that varies it is 0, and the place is lost. */
  long padding(int size) {
    if (!layout.format().aligns()) {
      return 0;
    }
    if (lost || size > alignment) {
      lost = true;
      alignment = size;
      return 0;
    }
    return -bytes & (size - 1);
  }

  /** The bytes that a shape takes from here, or null if they vary. */
  @Nullable Long size(Shape shape) {
    Set<Long> sizes = new HashSet<>();
    for (long start = bytes; start < bytes + WIDEST; start += alignment) {
      sizes.add(Sizes.end(shape, start, layout.format()) - start);
    }
    return Sizes.isFixed(shape) && sizes.size() == 1 ? sizes.iterator().next() : null;
  }

  /** Moves past so many bytes, or with null past an unknown number. */
  void advance(@Nullable Long size) {
    if (size == null) {
      lost = true;
      alignment = 1;
    } else {
      bytes += size;
    }
  }

  void passOptional() {
    ifAllPresent = true;
  }

  Cursor copy() {
    Cursor copy = new Cursor(layout);
    copy.from = from;
    copy.bytes = bytes;
    copy.lost = lost;
    copy.ifAllPresent = ifAllPresent;
    copy.alignment = alignment;
    return copy;
  }
}
