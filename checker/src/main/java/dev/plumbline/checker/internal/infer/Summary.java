package dev.plumbline.checker.internal.infer;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import java.util.stream.Stream;

/**
 * What inference has found for one declaration.
 *
 * @param arriving the unit of what is stored in it, passed to it or returned from it
 * @param demanded the unit that its uses need
 * @param isGeneric whether it is a result that has its parameters' unit, or such a parameter
 */
record Summary(Estimate arriving, Estimate demanded, boolean isGeneric) {
  static final Summary NONE = new Summary(Estimate.UNKNOWN, Estimate.UNKNOWN, false);

  private static final Tags GENERIC = Tags.of(PossibleUnits.parse("$U", Evidence.LIBRARY));

  /**
   * The tags that the next round gives it. If what arrives is known, a mistake shows where the
   * value is used; otherwise it shows where a value arrives that the uses cannot take.
   */
  Tags tags() {
    return isGeneric ? GENERIC : arriving.isKnown() ? arriving.tags() : demanded.tags();
  }

  /**
   * The tags that are sure enough to write down: what both sides agree on, or one side alone says.
   */
  Tags agreed() {
    if (isGeneric || arriving.isConflict() || demanded.isConflict()) {
      return isGeneric ? GENERIC : Tags.NONE;
    }
    if (Stream.of(arriving, demanded).noneMatch(Summary::isSure)) {
      return Tags.NONE;
    }
    if (arriving.isKnown() && demanded.isKnown()) {
      PossibleUnits both = arriving.tags().common(demanded.tags()).unit();
      return both == null ? Tags.NONE : arriving.tags().with(both);
    }
    return tags();
  }

  /** Callers outside the tree need not pass what those in sight do. */
  private static boolean isSure(Estimate estimate) {
    PossibleUnits unit = estimate.tags().unit();
    return unit != null
        && unit.evidence().chain().stream().noneMatch(clue -> clue.source() == Clue.Source.CALLERS);
  }
}
