package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constant may move a temperature's zero, and the difference of two has no zero. */
public final class Temperatures {
  private static final double ICE_POINT = 273.15;

  /** The gas constant for a mole, and for a kilogram of dry air. */
  private static final double[] GAS_CONSTANTS = {8.314, 287.05};

  private Temperatures() {}

  /** The unit after one step of a sum, whose sides agree on {@code unit}. */
  static PossibleUnits add(
      PossibleUnits unit, Tags left, @Nullable Constant leftConstant, Term right) {
    PossibleUnits sum = unit.withDerivation(unit.derivation().withCelsiusPower(0));
    UnitCandidate first = unit.candidates().get(0);
    if (!first.isTemperature()) {
      return sum;
    }
    Constant shift = right.constant() != null ? right.constant() : leftConstant;
    boolean difference =
        right.sign() < 0
            && right.constant() == null
            && mayHaveZero(left)
            && mayHaveZero(right.tags());
    CandidateSet candidates = new CandidateSet();
    for (UnitCandidate candidate : unit.candidates()) {
      candidates.add(difference ? candidate.withZero(Double.NaN) : candidate);
      if (!difference && shift != null) {
        candidates.add(
            candidate.withZero(
                candidate.zero() - right.sign() * shift.value() * candidate.scale()));
      }
    }
    List<UnitCandidate> all = candidates.toList();
    if (shift != null
        && all.size() == 2
        && UnitCandidate.close(Math.abs(shift.value() * first.scale()), ICE_POINT)
        && Math.abs(all.get(1).zero()) > 1) {
      sum = sum.withDerivation(sum.derivation().withCelsiusPower(1));
    }
    return (difference ? sum.asDifference() : sum).withCandidates(candidates);
  }

  private static boolean mayHaveZero(Tags tags) {
    PossibleUnits unit = tags.unit();
    return unit == null || unit.candidates().get(0).hasZero();
  }

  /**
   * Whether a product has {@code kelvin - 273.15} where only an absolute temperature makes sense:
   * in a divisor, under a root, in radiation's fourth power, or beside a gas constant. Times a
   * coefficient, or in a heat, it is a difference from the ice point and may well be meant.
   */
  public static boolean needsAbsolute(Tags product, List<Term> factors) {
    PossibleUnits unit = product.unit();
    double power = unit == null ? 0 : unit.derivation().celsiusPower();
    if (unit == null || power == 0) {
      return false;
    }
    boolean cancelled = unit.dimension().exponent("K") == 0;
    boolean gas = false;
    for (Term factor : factors) {
      gas |= isGasConstant(factor, unit.dimension());
    }
    if (power < 0) {
      return cancelled || unit.mayHideUnit();
    }
    return gas || power == 0.5 || (power == 4 && cancelled);
  }

  private static boolean isGasConstant(Term factor, Powers product) {
    Constant constant = factor.constant();
    PossibleUnits unit = factor.tags().unit();
    if (constant != null) {
      return Arrays.stream(GAS_CONSTANTS)
          .anyMatch(known -> UnitCandidate.close(known, constant.value()));
    }
    // A specific heat has the unit of a specific gas constant, so the product must tell them apart.
    return unit != null
        && (isAnyOf(unit.dimension(), "J/(mol K)")
            || (isAnyOf(unit.dimension(), "J/(kg K)") && !isAnyOf(product, "J", "W", "J/kg", "K")));
  }

  private static boolean isAnyOf(Powers dimension, String... units) {
    return Arrays.stream(units).anyMatch(unit -> Measure.parse(unit).dimension().equals(dimension));
  }
}
