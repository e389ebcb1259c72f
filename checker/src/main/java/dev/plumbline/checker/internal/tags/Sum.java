package dev.plumbline.checker.internal.tags;

import dev.plumbline.checker.internal.tags.Tags.Trace;
import dev.plumbline.model.Facet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags of a chain of {@code +} and {@code -}. */
public final class Sum {
  private Sum() {}

  /**
   * Adds up the terms.
   *
   * @param divisor what the whole sum is divided by, or 1; {@code (a + b) / 2} is an instant
   */
  public static Outcome of(List<Term> terms, double divisor, boolean strict) {
    if (Term.anyAlreadyReported(terms)) {
      return Outcome.of(Tags.ALREADY_REPORTED);
    }
    Trace trace = Trace.NONE;
    for (Term term : terms) {
      trace = term.tags().trace().compareTo(trace) > 0 ? term.tags().trace() : trace;
    }
    boolean rotated = trace == Trace.ROTATED;
    Term first = terms.get(0);
    Tags total = Tags.of(first.tags().unit()).withOrigins(first.tags().origins());
    total = rotated ? total : total.with(Facet.FRAME, first.tags().get(Facet.FRAME));
    Constant constant = first.constant();
    for (int i = 1; i < terms.size(); i++) {
      Term term = terms.get(i);
      Tags next = rotated ? term.tags().with(Facet.FRAME, null) : term.tags();
      Outcome step = Agreement.of(total, next, Agreement.UNIT_AND_FRAME, strict);
      if (step.tags().isAlreadyReported()) {
        return new Outcome(Tags.ALREADY_REPORTED, step.mismatch(), i);
      }
      PossibleUnits unit = step.tags().unit();
      total = step.tags().with(unit == null ? null : Temperatures.add(unit, total, constant, term));
      Constant added = term.constant();
      constant =
          constant == null || added == null
              ? null
              : Constant.of(constant.value() + term.sign() * added.value(), false);
    }
    Tags mean = Instants.weightedMean(terms, total, divisor);
    if (mean != null) {
      return Outcome.of(mean);
    }
    Outcome time = Instants.sum(terms, divisor, strict);
    if (time.tags().isAlreadyReported()) {
      return time;
    }
    total =
        total.with(Facet.EPOCH, time.tags().get(Facet.EPOCH)).with(Facet.KIND, coordinate(terms));
    trace = trace == Trace.PLAIN && total.unit() != null ? Trace.NONE : trace;
    return Outcome.of(total.get(Facet.FRAME) == null ? total.with(trace) : total);
  }

  /** A sum of latitudes and offsets is no longitude. A height's datum may have changed. */
  private static @Nullable Label coordinate(List<Term> terms) {
    Label kind = null;
    for (Term term : terms) {
      Label own = term.tags().get(Facet.KIND);
      if (own != null
          && (!own.isCoordinate() || (kind != null && !kind.name().equals(own.name())))) {
        return null;
      }
      kind = own == null ? kind : own;
    }
    return kind == null ? null : kind.withOffset();
  }
}
