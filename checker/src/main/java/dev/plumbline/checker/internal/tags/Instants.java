package dev.plumbline.checker.internal.tags;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.model.Facet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The epoch of a sum: instants subtract to a span, and spans move an instant. */
final class Instants {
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
