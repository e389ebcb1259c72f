package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Powers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constants such as 3.6 and 1.609344, which beside a length or a speed can only be conversions. */
public final class KnownFactors {
  private static final double[] OF_LENGTHS = {
    1.609344, 1609.344, 0.3048, 0.0254, 2.54, 25.4, 1.852, 1852
  };
  private static final double[] OF_SPEEDS = {3.6, 0.44704, 1852.0 / 3600};

  private KnownFactors() {}

  /** The same terms, except that a well-known factor can no longer hide a unit. */
  public static List<Term> withoutHiddenUnits(List<Term> terms) {
    List<Term> changed = terms;
    for (int i = 0; i < terms.size(); i++) {
      Constant constant = terms.get(i).constant();
      if (constant != null
          && !constant.plain()
          && terms.stream().anyMatch(term -> converts(constant.value(), term.tags().unit()))) {
        changed = new ArrayList<>(changed);
        changed.set(
            i, new Term(Tags.NONE, Constant.of(constant.value(), true), terms.get(i).sign()));
      }
    }
    return changed;
  }

  /**
   * If well-known factors take a value to no common unit, the unit that they were probably meant to
   * take it to. Otherwise null.
   */
  public static @Nullable PossibleUnits meantTarget(List<Term> terms, Tags product) {
    List<Term> values = terms.stream().filter(term -> term.constant() == null).toList();
    PossibleUnits before =
        values.size() == 1 && values.get(0).sign() > 0 ? values.get(0).tags().unit() : null;
    PossibleUnits after = product.unit();
    if (before == null
        || after == null
        || before.mayHideUnit()
        || before.otherBranch() != null
        || before.derivation().factor() != 1) {
      return null;
    }
    UnitCandidate from = before.derivation().base();
    double factor = after.derivation().factor();
    if (CommonUnits.matching(from.withScale(from.scale() / factor)) != null) {
      return null;
    }
    if (converts(factor, before) || (from.angle() == 1 && Constant.convertsAngles(factor))) {
      return CommonUnits.matching(from.withScale(from.scale() * factor));
    }
    // Of two well-known factors that each convert the value by themselves, the last is meant.
    List<PossibleUnits> each = new ArrayList<>();
    for (Term term : terms) {
      Constant constant = term.constant();
      PossibleUnits alone =
          constant != null && converts(constant.value(), before)
              ? CommonUnits.matching(
                  from.withScale(from.scale() / Math.pow(constant.value(), term.sign())))
              : null;
      if (alone != null) {
        each.add(alone);
      }
    }
    return each.size() == 2 && terms.size() == 3 ? each.get(1) : null;
  }

  /** Whether a factor converts some length or speed. */
  public static boolean isKnown(double factor) {
    return isAmong(factor, OF_LENGTHS) || isAmong(factor, OF_SPEEDS);
  }

  private static boolean converts(double factor, @Nullable PossibleUnits unit) {
    Powers dimension = unit == null ? Powers.ONE : unit.dimension();
    return dimension.without("s").is("m")
        && (isAmong(factor, OF_LENGTHS)
            || (dimension.exponent("s") == -1 && isAmong(factor, OF_SPEEDS)));
  }

  private static boolean isAmong(double factor, double[] known) {
    return Arrays.stream(known).anyMatch(each -> Constant.eitherWay(factor, each));
  }
}
