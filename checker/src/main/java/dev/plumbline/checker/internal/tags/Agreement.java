package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Facet;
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
    if (left.isAlreadyReported() || right.isAlreadyReported()) {
      return Outcome.of(Tags.ALREADY_REPORTED);
    }
    PossibleUnits a = left.unit();
    PossibleUnits b = right.unit();
    Tags shared = Tags.NONE;
    if (a == null || b == null) {
      shared = Tags.of(a == null ? b : a);
    } else if (a.agrees(b, strict)) {
      shared = Tags.of(a.shared(b));
    } else if (a.otherBranch() != null && b.otherBranch() != null) {
      // Both depend on the path, and may well agree on each.
      shared = Tags.of(a);
    } else if (Mismatch.counts(a.evidence(), b.evidence(), strict)) {
      return Outcome.refused(Facet.UNIT, left, right, 1);
    }
    for (Facet facet : facets) {
      Label x = left.get(facet);
      Label y = right.get(facet);
      if (x == null || y == null) {
        shared = shared.with(facet, x == null ? y : x);
      } else if (x.agrees(y) || (x.otherBranch() != null && y.otherBranch() != null)) {
        shared = shared.with(facet, x.join(y));
      } else if (Mismatch.differ(x, y, strict)) {
        return Outcome.refused(facet, left, right, 1);
      }
    }
    return Outcome.of(shared.withOrigins(left.origins()).withOrigins(right.origins()));
  }
}
