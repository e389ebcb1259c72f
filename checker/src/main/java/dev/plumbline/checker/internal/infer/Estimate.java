package dev.plumbline.checker.internal.infer;

import dev.plumbline.checker.internal.tags.Clue;
import dev.plumbline.checker.internal.tags.CommonUnits;
import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import dev.plumbline.checker.internal.tags.Tags;
import dev.plumbline.model.Facet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** What is known of one side of a declaration. It only rises: unknown, one unit, conflict. */
record Estimate(Tags tags, boolean isConflict) {
  static final Estimate UNKNOWN = new Estimate(Tags.NONE, false);
  static final Estimate CONFLICT = new Estimate(Tags.NONE, true);

  boolean isKnown() {
    return tags.unit() != null;
  }

  /** What several values agree on, with a clue that leads to the first of them. */
  static Estimate of(List<Tags> values, Function<PossibleUnits, Clue> clue) {
    Tags shared = values.get(0).withoutOrigins();
    for (Tags value : values) {
      shared = shared.common(value);
    }
    PossibleUnits unit = shared.unit() == null ? null : CommonUnits.declarable(shared.unit());
    return unit == null
        ? CONFLICT
        : new Estimate(shared.with(unit).withEvidence(Evidence.of(clue.apply(unit))), false);
  }

  /** This estimate after a round that came to another. A retraction ends in a conflict. */
  Estimate then(Estimate next) {
    if (isConflict || !isKnown()) {
      return isConflict || next.equals(this) ? this : next;
    }
    Tags shared = tags.common(next.tags);
    if (shared.unit() == null) {
      return CONFLICT;
    }
    boolean narrower =
        shared.unit().candidates().size() < Objects.requireNonNull(tags.unit()).candidates().size()
            || (shared.get(Facet.EPOCH) == null) != (tags.get(Facet.EPOCH) == null);
    PossibleUnits named = narrower ? CommonUnits.declarable(shared.unit()) : null;
    return !narrower
        ? this
        : named == null
            ? CONFLICT
            : new Estimate(shared.with(named.withEvidence(tags.unit().evidence())), false);
  }
}
