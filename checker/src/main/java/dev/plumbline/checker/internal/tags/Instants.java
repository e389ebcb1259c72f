package dev.plumbline.checker.internal.tags;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The epoch of a sum: instants subtract to a span, and spans move an instant. */
final class Instants {
  /** Weights written as floats are this exact. A looser sum would move a UNIX time by hours. */
  private static final double WEIGHT_TOLERANCE = 1e-7;

  private Instants() {}

  static Outcome sum(List<Term> terms, double divisor, boolean strict) {
    Label total = terms.get(0).tags().get(Facet.EPOCH);
    boolean constant = terms.get(0).constant() != null;
    for (int i = 1; i < terms.size(); i++) {
      Term term = terms.get(i);
      Label next = term.tags().get(Facet.EPOCH);
      if (total != null && next != null && total.isInstant() && next.isInstant()) {
        Evidence evidence = total.evidence().or(next.evidence());
        if (total.otherBranch() != null && next.otherBranch() != null) {
          total = null;
        } else if (term.sign() < 0 && total.agrees(next)) {
          total = new Label(Epochs.DURATION, evidence);
        } else if (cancels(terms, divisor) || !Mismatch.counts(evidence, evidence, strict)) {
          return Outcome.of(Tags.NONE.with(Facet.EPOCH, mean(terms, divisor)));
        } else {
          return Outcome.refused(Facet.EPOCH, Tags.NONE.with(Facet.EPOCH, total), term.tags(), i);
        }
      } else {
        total = move(total, constant, next, term);
      }
      constant &= term.constant() != null;
    }
    return Outcome.of(Tags.NONE.with(Facet.EPOCH, total));
  }

  /**
   * The tags of a sum such as {@code 0.9 * a + 0.1 * b}, whose instants are on one clock and have
   * weights that come to 1, or to what the sum is divided by. Null for any other sum.
   */
  static @Nullable Tags weightedMean(List<Term> terms, Tags total, double divisor) {
    Label clock = null;
    double weight = 0;
    int weighted = 0;
    int instants = 0;
    for (Term term : terms) {
      Label epoch = term.tags().get(Facet.EPOCH);
      PossibleUnits unit = term.tags().unit();
      if (epoch != null && epoch.isInstant()) {
        if (unit == null || !epoch.agrees(clock == null ? epoch : clock)) {
          return null;
        }
        clock = epoch;
        instants++;
        weighted += unit.derivation().factor() == 1 ? 0 : 1;
        weight += term.sign() * unit.derivation().factor() / unit.derivation().base().scale();
      }
    }
    PossibleUnits unit = total.unit();
    if (unit == null || instants < 2 || (weighted == 0 && divisor == 1)) {
      return null;
    }
    // A factor may also convert, so each unit that the sum can be in gives other weights.
    for (UnitCandidate candidate : unit.candidates()) {
      if (Math.abs(weight * candidate.scale() / divisor - 1) < WEIGHT_TOLERANCE
          && isTimeUnit(candidate, terms)) {
        Derivation own = unit.derivation();
        Derivation plain =
            own.scaled(divisor * own.base().scale() / candidate.scale() / own.factor());
        return Tags.of(new PossibleUnits(List.of(candidate), false, unit.evidence(), plain, null))
            .with(Facet.EPOCH, clock);
      }
    }
    return null;
  }

  /** Whether a candidate is a real unit, and not one that only a weight has made. */
  private static boolean isTimeUnit(UnitCandidate candidate, List<Term> terms) {
    boolean known = candidate.scale() == 1 || Constant.isThousandfold(candidate.scale());
    for (Term term : terms) {
      PossibleUnits unit = term.tags().unit();
      known |= unit != null && unit.derivation().base().fits(candidate);
    }
    return known;
  }

  /** One step in which at most one side is an instant. */
  private static @Nullable Label move(
      @Nullable Label left, boolean leftConstant, @Nullable Label right, Term term) {
    boolean rightSpan = right != null ? !right.isInstant() : term.constant() != null;
    if (left != null && left.isInstant()) {
      return rightSpan || term.sign() > 0 ? left : null;
    }
    if (right != null && right.isInstant()) {
      return term.sign() > 0 ? right : null;
    }
    return rightSpan && left != null ? left : rightSpan && leftConstant ? right : null;
  }

  /** Whether the whole sum is sound though a part is not, as {@code now + end - start} is. */
  private static boolean cancels(List<Term> terms, double divisor) {
    return net(terms).isEmpty() || mean(terms, divisor) != null;
  }

  /** The one clock that is left once, or as often as the sum is divided by. */
  private static @Nullable Label mean(List<Term> terms, double divisor) {
    Map<String, Integer> net = net(terms);
    for (Term term : terms) {
      Label epoch = term.tags().get(Facet.EPOCH);
      int count = epoch == null || net.size() != 1 ? 0 : net.getOrDefault(epoch.name(), 0);
      if (count == 1 || (count > 0 && count == divisor)) {
        return epoch;
      }
    }
    return null;
  }

  private static Map<String, Integer> net(List<Term> terms) {
    Map<String, Integer> net = new HashMap<>();
    for (Term term : terms) {
      Label epoch = term.tags().get(Facet.EPOCH);
      if (epoch != null && epoch.isInstant()) {
        net.put(epoch.name(), net.getOrDefault(epoch.name(), 0) + term.sign());
        net.remove(epoch.name(), 0);
      }
    }
    return net;
  }
}
