package dev.plumbline.checker.internal.rules;

/** Where a tag came from, weakest first. A conflict counts by the stronger of its two sides. */
public enum Origin {
  /** Shipped with the checker. These never conflict among themselves outside strict code. */
  LIBRARY,
  /** Written as an annotation. */
  WRITTEN;

  public Origin or(Origin other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
