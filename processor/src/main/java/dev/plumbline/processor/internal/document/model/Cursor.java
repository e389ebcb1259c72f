package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.message.layout.Sizes;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the position in a message. After a field of varying size, it counts afresh from
 * the next row.
 */
final class Cursor {
  private static final int WIDEST = 8;

  private final int bodyOffset;
  private @Nullable String from;

  /** From the start of {@link #from}, or else of the body. */
  private long bytes;

  private boolean lost;
  private boolean ifAllPresent;

  /** In CDR, what the start of {@link #from} is known to be a multiple of. */
  private int alignment = WIDEST;

  Cursor(int bodyOffset) {
    this.bodyOffset = bodyOffset;
    this.bytes = -bodyOffset;
  }

  /** The place of a row that starts here, with the number that it starts with, if any. */
  Row.Place place(String path, @Nullable WireSlot number) {
    if (lost) {
      from = path;
      bytes = 0;
      lost = false;
      ifAllPresent = false;
      alignment = number == null ? 1 : number.size();
    }
    return new Row.Place(from, bytes + (from == null ? bodyOffset : 0), ifAllPresent);
  }

  /** The size of some padding. Where that varies it is 0, and the place is lost. */
  long padding(WireStep.Padding step) {
    lost |= step.multiple() > alignment;
    return lost ? 0 : step.sizeAt(bytes);
  }

  /** The bytes that a step takes from here, or null if they vary. */
  @Nullable Long size(WireStep step) {
    Set<Long> sizes = new HashSet<>();
    for (long start = bytes; start < bytes + WIDEST; start += alignment) {
      sizes.add(Sizes.end(step, start) - start);
    }
    return Sizes.isFixed(step) && sizes.size() == 1 ? sizes.iterator().next() : null;
  }

  /** Moves past so many bytes, or with null past an unknown number. */
  void advance(@Nullable Long size) {
    lost |= size == null;
    bytes += size == null ? 0 : size;
  }

  void passOptional() {
    ifAllPresent = true;
  }

  Cursor copy() {
    Cursor copy = new Cursor(bodyOffset);
    copy.from = from;
    copy.bytes = bytes;
    copy.lost = lost;
    copy.ifAllPresent = ifAllPresent;
    copy.alignment = alignment;
    return copy;
  }
}
