package dev.plumbline.checker.internal.rules;

import java.util.List;

/** Operations whose two sides must agree: comparisons, {@code %}, {@code min}, {@code hypot}. */
public final class Agreement {
  /** For {@code %}, {@code hypot} and {@code atan2}. */
  public static final List<Facet> UNIT_ONLY = List.of();

  /** For comparisons, {@code min} and {@code max}. */
  public static final List<Facet> ALL_BUT_KIND = List.of(Facet.FRAME, Facet.EPOCH);

  static final List<Facet> UNIT_AND_FRAME = List.of(Facet.FRAME);

  private Agreement() {}

  /** What the sides share in unit and in the given facets. An untagged side takes the other's. */
  public static Outcome of(Tags left, Tags right, List<Facet> facets, boolean strict) {
    if (left.isSpoiled() || right.isSpoiled()) {
      return Outcome.of(Tags.SPOILED);
    }
    Quantity a = left.unit();
    Quantity b = right.unit();
    Tags shared = Tags.NONE;
    if (a == null || b == null) {
      shared = Tags.of(a == null ? b : a);
    } else if (a.agrees(b, strict)) {
      shared = Tags.of(a.shared(b));
    } else if (a.rival() != null && b.rival() != null) {
      // Both depend on the path, and may well agree on each.
      shared = Tags.of(a);
    } else if (Mismatch.counts(a.origin(), b.origin(), strict)) {
      return Outcome.refused(Facet.UNIT, left, right, 1);
    }
    for (Facet facet : facets) {
      Label x = left.get(facet);
      Label y = right.get(facet);
      if (x == null || y == null) {
        shared = shared.with(facet, x == null ? y : x);
      } else if (x.agrees(y) || (x.rival() != null && y.rival() != null)) {
        shared = shared.with(facet, x.join(y));
      } else if (Mismatch.differ(x, y, strict)) {
        return Outcome.refused(facet, left, right, 1);
      }
    }
    return Outcome.of(shared);
  }
}
