package dev.plumbline.checker.internal.rules;

import dev.plumbline.checker.internal.rules.Tags.Trace;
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
    if (Term.anySpoiled(terms)) {
      return Outcome.of(Tags.SPOILED);
    }
    Trace trace = Trace.NONE;
    for (Term term : terms) {
      trace = term.tags().trace().compareTo(trace) > 0 ? term.tags().trace() : trace;
    }
    boolean rotated = trace == Trace.ROTATED;
    Term first = terms.get(0);
    Tags total = Tags.of(first.tags().unit());
    total = rotated ? total : total.with(Facet.FRAME, first.tags().get(Facet.FRAME));
    Constant constant = first.constant();
    for (int i = 1; i < terms.size(); i++) {
      Term term = terms.get(i);
      Tags next = rotated ? term.tags().with(Facet.FRAME, null) : term.tags();
      Outcome step = Agreement.of(total, next, Agreement.UNIT_AND_FRAME, strict);
      if (step.tags().isSpoiled()) {
        return new Outcome(Tags.SPOILED, step.mismatch(), i);
      }
      Quantity unit = step.tags().unit();
      total = step.tags().with(unit == null ? null : temperature(unit, total, constant, term));
      Constant added = term.constant();
      constant =
          constant == null || added == null
              ? null
              : Constant.of(constant.value() + term.sign() * added.value(), false);
    }
    Outcome time = Instants.sum(terms, divisor, strict);
    if (time.tags().isSpoiled()) {
      return time;
    }
    total = total.with(Facet.EPOCH, time.tags().get(Facet.EPOCH));
    return Outcome.of(total.get(Facet.FRAME) == null ? total.with(trace) : total);
  }

  /** A constant may move a temperature's zero, and the difference of two has no zero. */
  private static Quantity temperature(
      Quantity unit, Tags left, @Nullable Constant leftConstant, Term right) {
    if (!unit.readings().get(0).isTemperature()) {
      return unit;
    }
    Constant shift = right.constant() != null ? right.constant() : leftConstant;
    boolean difference =
        right.sign() < 0
            && right.constant() == null
            && mayHaveZero(left)
            && mayHaveZero(right.tags());
    Readings readings = new Readings();
    for (Reading reading : unit.readings()) {
      readings.add(difference ? reading.withZero(Double.NaN) : reading);
      if (!difference && shift != null) {
        readings.add(
            reading.withZero(reading.zero() - right.sign() * shift.value() * reading.scale()));
      }
    }
    return (difference ? unit.toldAsDifference() : unit).withReadings(readings);
  }

  private static boolean mayHaveZero(Tags tags) {
    Quantity unit = tags.unit();
    return unit == null || unit.readings().get(0).hasZero();
  }
}
