package dev.plumbline.checker.internal.rules;

import java.util.ArrayList;
import java.util.List;

/** Where a tag came from. A conflict counts by the stronger of its two sides. */
public final class Origin {
  /** A name, and the unit that was read from it. */
  public record Name(String name, String unit) {}

  private enum Strength {
    LIBRARY,
    UNWRITTEN,
    WRITTEN
  }

  /** Shipped with the checker. These never conflict among themselves outside strict code. */
  public static final Origin LIBRARY = new Origin(Strength.LIBRARY, List.of());

  /** Shipped with the checker, and made to count because names are being read. */
  public static final Origin UNWRITTEN = new Origin(Strength.UNWRITTEN, List.of());

  /** Written as an annotation. */
  public static final Origin WRITTEN = new Origin(Strength.WRITTEN, List.of());

  /** A message lists no more names than this for one value. */
  private static final int MAX_NAMES = 4;

  private final Strength strength;
  private final List<Name> names;

  private Origin(Strength strength, List<Name> names) {
    this.strength = strength;
    this.names = names;
  }

  public static Origin named(String name, String unit) {
    return new Origin(Strength.UNWRITTEN, List.of(new Name(name, unit)));
  }

  /** The names that the tag rests on. */
  public List<Name> names() {
    return names;
  }

  public boolean isLibrary() {
    return strength == Strength.LIBRARY;
  }

  public boolean isWritten() {
    return strength == Strength.WRITTEN;
  }

  /** Both origins together: this very one if the other adds nothing, so that loops settle. */
  public Origin or(Origin other) {
    boolean stronger = other.strength.compareTo(strength) > 0;
    if (names.isEmpty() && stronger) {
      return other;
    }
    List<Name> both = names;
    for (Name name : other.names) {
      if (both.size() < MAX_NAMES && !both.contains(name)) {
        both = new ArrayList<>(both);
        both.add(name);
      }
    }
    return stronger || both.size() > names.size()
        ? new Origin(stronger ? other.strength : strength, both)
        : this;
  }
}
