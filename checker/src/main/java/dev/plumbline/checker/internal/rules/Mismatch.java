package dev.plumbline.checker.internal.rules;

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
    // A place whose own tags were inferred from paths that disagree demands nothing.
    Quantity value = found.unit();
    Quantity place = needed.unit();
    if (value != null
        && place != null
        && place.rival() == null
        && counts(value.origin(), place.origin(), strict)
        && !place.accepts(value, strict)) {
      return new Mismatch(Facet.UNIT, found, needed);
    }
    for (Facet facet : Facet.NAMED) {
      Label label = needed.get(facet);
      if (label != null && label.rival() == null && differ(found.get(facet), label, strict)) {
        return new Mismatch(facet, found, needed);
      }
    }
    return null;
  }

  /** Whether two labels are both known and reportably different. */
  static boolean differ(@Nullable Label a, @Nullable Label b, boolean strict) {
    return a != null && b != null && !a.agrees(b) && counts(a.origin(), b.origin(), strict);
  }

  /** Outside strict code, a conflict among the shipped tags alone is not an error. */
  static boolean counts(Origin a, Origin b, boolean strict) {
    return strict || !a.isLibrary() || !b.isLibrary();
  }

  /** Where the tags that disagree came from. */
  public Origin origin() {
    return originOf(found).or(originOf(needed));
  }

  private Origin originOf(Tags tags) {
    Quantity unit = facet == Facet.UNIT ? tags.unit() : null;
    Label label = tags.get(facet);
    return unit != null ? unit.origin() : label != null ? label.origin() : Origin.LIBRARY;
  }

  /** The same disagreement, seen from the other side. */
  public Mismatch reversed() {
    return new Mismatch(facet, /* found= */ needed, /* needed= */ found);
  }
}
