package dev.plumbline.processor.internal.message.layout;

/** Counts the bytes of shapes. */
public final class Sizes {
  /** More than any format allows, and small enough that sums and products of it stay longs. */
  private static final long HUGE = 1L << 31;

  private Sizes() {}

  /** Whether every value of a shape takes the same bytes. */
  public static boolean isFixed(Shape shape) {
    if (shape instanceof Shape.Struct struct) {
      return struct.fields().stream().allMatch(field -> isFixed(field.shape()));
    }
    if (shape instanceof Shape.Repeated repeated) {
      return repeated.extent() instanceof Extent.Fixed
          && (!(shape instanceof Shape.Sequence sequence) || isFixed(sequence.element()));
    }
    return shape instanceof Shape.Scalar;
  }

  /** The fewest bytes that a value takes, wherever it starts. */
  public static long least(Shape shape, Format format) {
    return end(shape, 0, format, false);
  }

  /** Where the shortest value of a shape ends, if it starts at an offset from the body's start. */
  public static long end(Shape shape, long start, Format format) {
    return end(shape, start, format, format.aligns());
  }

  private static long end(Shape shape, long start, Format format, boolean pad) {
    if (shape instanceof Shape.Scalar scalar) {
      return end(scalar.slot(), start, pad);
    }
    if (shape instanceof Shape.Struct struct) {
      long at = struct.presence() == null ? start : end(struct.presence(), start, pad);
      for (Field field : struct.fields()) {
        at = field.sharesWord() ? at : end(field.shape(), at + field.reserved(), format, pad);
      }
      return struct.fields().isEmpty() && format.aligns() ? at + 1 : at;
    }
    if (!(shape instanceof Shape.Repeated repeated)) {
      return start;
    }
    if (repeated.extent() instanceof Extent.Counted counted) {
      return end(counted.count(), start, pad);
    }
    if (!(repeated.extent() instanceof Extent.Fixed fixed)) {
      return repeated.extent() instanceof Extent.Terminated ? start + 1 : start;
    }
    if (!(shape instanceof Shape.Sequence sequence)) {
      return start + fixed.length();
    }
    // Only the first element's padding depends on where the array starts.
    long first = end(sequence.element(), start, format, pad);
    long stride = pad ? end(sequence.element(), first, format, true) - first : first - start;
    return first + Math.min(HUGE, Math.min(HUGE, stride) * (fixed.length() - 1));
  }

  private static long end(WireSlot slot, long start, boolean pad) {
    return (pad ? (start + slot.size() - 1) & -slot.size() : start) + slot.size();
  }
}
