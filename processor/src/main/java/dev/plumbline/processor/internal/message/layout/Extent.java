package dev.plumbline.processor.internal.message.layout;

/** How the length of a string, in bytes, or of a sequence is known. */
public sealed interface Extent {
  /** The greatest length. */
  int max();

  /** Whether the greatest length is less than what Java allows anyway. */
  default boolean isBounded() {
    return max() < Integer.MAX_VALUE - 1;
  }

  /**
   * It is always the same.
   *
   * @param length positive
   */
  record Fixed(int length) implements Extent {
    @Override
    public int max() {
      return length;
    }
  }

  /**
   * An integer comes first. In CDR, that of a string also counts its NUL.
   *
   * @param count the integer
   * @param max the greatest length
   */
  record Counted(WireSlot count, @Override int max) implements Extent {}

  /**
   * It is an earlier field of the same record, plus a constant.
   *
   * @param field that component's name
   * @param plus the constant
   * @param max the greatest length
   */
  record ByField(String field, int plus, @Override int max) implements Extent {
    /** The constant as source code adds it, such as {@code " - 1"}; empty for 0. */
    public String plusText(String suffix) {
      return plus == 0 ? "" : (plus < 0 ? " - " : " + ") + Math.abs(plus) + suffix;
    }
  }

  /**
   * It is what the frame's length leaves.
   *
   * @param tail the bytes of the frame that follow
   * @param max the greatest length
   */
  record Rest(int tail, @Override int max) implements Extent {}

  /**
   * A NUL ends the string.
   *
   * @param max the greatest length, without the NUL
   */
  record Terminated(@Override int max) implements Extent {}
}
