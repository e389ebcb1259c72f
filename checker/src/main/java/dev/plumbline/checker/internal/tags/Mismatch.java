package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Facet;
import org.jspecify.annotations.Nullable;

/**
 * Two sets of tags that disagree in one facet.
 *
 * @param found the value's tags, or an operator's right operand's
 * @param needed the place's tags, or the left operand's
 */
public record Mismatch(Facet facet, Tags found, Tags needed) {

  /** The first reportable disagreement when a value flows into a place, or null. */
  public static @Nullable Mismatch inFlow(Tags found, Tags needed, boolean strict) {
    if (found.isEmpty() || needed.isEmpty()) {
      return null;
    }
    for (int i = 0; i < Math.max(found.byIndex().size(), needed.byIndex().size()); i++) {
      Mismatch element = inFlow(found.atIndex(i), needed.atIndex(i), strict);
      if (element != null) {
        return element;
      }
    }
    // A place whose own tags were inferred from paths that disagree demands nothing.
    PossibleUnits value = found.unit();
    PossibleUnits place = needed.unit();
    if (value != null
        && place != null
        && place.otherBranch() == null
        && counts(value.evidence(), place.evidence(), strict)
        && !place.accepts(value, strict)) {
      return new Mismatch(Facet.UNIT, found, needed);
    }
    for (Facet facet : Facet.NAMED) {
      Label label = needed.get(facet);
      if (label != null && label.otherBranch() == null && differ(found.get(facet), label, strict)) {
        return new Mismatch(facet, found, needed);
      }
    }
    return null;
  }

  /** Whether two labels are both known and reportably different. */
  static boolean differ(@Nullable Label a, @Nullable Label b, boolean strict) {
    return a != null && b != null && !a.agrees(b) && counts(a.evidence(), b.evidence(), strict);
  }

  /** Outside strict code, a conflict among the shipped tags alone is not an error. */
  static boolean counts(Evidence a, Evidence b, boolean strict) {
    return strict || !a.isLibrary() || !b.isLibrary();
  }

  /** Where the tags that disagree came from. */
  public Evidence evidence() {
    return evidenceOf(found).or(evidenceOf(needed));
  }

  /** Where one of the two sides got the tag that disagrees. */
  public Evidence evidenceOf(Tags tags) {
    PossibleUnits unit = facet == Facet.UNIT ? tags.unit() : null;
    Label label = tags.get(facet);
    return unit != null ? unit.evidence() : label != null ? label.evidence() : Evidence.LIBRARY;
  }

  /** Whether a mapping starts where the needed one ends, or ends where it starts. */
  public boolean isInverse() {
    return same(found.get(Facet.MAPS_FROM), needed.get(Facet.MAPS_TO))
        || same(found.get(Facet.MAPS_TO), needed.get(Facet.MAPS_FROM));
  }

  private static boolean same(@Nullable Label a, @Nullable Label b) {
    return a != null && b != null && a.name().equals(b.name());
  }

  /** The same disagreement, seen from the other side. */
  public Mismatch reversed() {
    return new Mismatch(facet, /* found= */ needed, /* needed= */ found);
  }
}
