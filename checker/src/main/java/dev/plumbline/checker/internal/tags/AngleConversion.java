package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Powers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Math.toRadians} and {@code Math.toDegrees}. People apply them to rates as well as to
 * angles, so an untagged argument gives a result that may be an angle or one of its derivatives.
 */
public final class AngleConversion {
  private static final List<String> RATES = List.of("", "/s", "/s^2", "/s^3");

  private final List<PossibleUnits> from = new ArrayList<>();
  private final List<PossibleUnits> to = new ArrayList<>();
  private final PossibleUnits open;

  /** Creates the conversion between two units of angle, such as {@code deg} and {@code rad}. */
  public AngleConversion(String fromUnit, String toUnit) {
    List<UnitCandidate> any = new ArrayList<>();
    for (String rate : RATES) {
      from.add(PossibleUnits.parse(fromUnit + rate, Evidence.LIBRARY));
      to.add(PossibleUnits.parse(toUnit + rate, Evidence.LIBRARY));
      any.add(to.get(to.size() - 1).derivation().base());
    }
    open = new PossibleUnits(any, false, Evidence.LIBRARY, to.get(0).derivation(), null);
  }

  /** An angle or any of its rates, in the unit that is converted from. */
  public Tags takes() {
    return Tags.of(from.get(0).or(from.stream().map(rate -> rate.derivation().base()).toList()));
  }

  /** What a message says the argument should be: an angle, or a rate if it is one. */
  public Tags parameter(Tags argument) {
    PossibleUnits unit = argument.unit();
    for (PossibleUnits candidate : from) {
      if (unit != null && candidate.dimension().equals(unit.dimension())) {
        return Tags.of(candidate);
      }
    }
    return Tags.of(from.get(0));
  }

  /**
   * The result's tags, or null if the argument is in the wrong unit.
   *
   * @param scaledAfter whether the result is multiplied further, as in {@code toRadians(e7) * 1e-7}
   */
  public @Nullable Tags apply(Tags argument, boolean scaledAfter, boolean strict) {
    PossibleUnits unit = argument.unit();
    PossibleUnits result = unit == null ? open : convert(unit, scaledAfter, strict);
    return argument.isAlreadyReported()
        ? argument
        : result == null ? null : argument.with(result).withoutOrigins();
  }

  private @Nullable PossibleUnits convert(PossibleUnits unit, boolean scaledAfter, boolean strict) {
    if (unit.otherBranch() != null) {
      return null;
    }
    List<PossibleUnits> matches = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      if (from.get(i).agrees(unit, true)) {
        matches.add(to.get(i));
      }
    }
    if (!matches.isEmpty()) {
      PossibleUnits match = matches.size() == 1 ? matches.get(0) : open;
      return new PossibleUnits(
          match.candidates(), unit.mayHideUnit(), unit.evidence(), match.derivation(), null);
    }
    UnitCandidate source = from.get(0).derivation().base();
    double factor = source.scale() / to.get(0).derivation().base().scale();
    CandidateSet converted = new CandidateSet();
    boolean angular = false;
    for (UnitCandidate candidate : unit.candidates()) {
      angular |= candidate.angle() != 0;
      if (candidate.angle() == 1 && mayBeIn(source.scale(), candidate, scaledAfter)) {
        converted.add(candidate.withScale(candidate.scale() / factor));
      }
    }
    if (converted.toList().isEmpty()) {
      return !angular && unit.mayHideUnit() && !strict ? open.withEvidence(unit.evidence()) : null;
    }
    Derivation derivation = unit.derivation().scaled(factor);
    return new PossibleUnits(
        converted.toList(), unit.mayHideUnit(), unit.evidence(), derivation, null);
  }

  /** Whether a less usual unit, such as deg/h or deg·ft, is built on the given unit of angle. */
  private static boolean mayBeIn(double angleScale, UnitCandidate candidate, boolean scaledAfter) {
    Powers dimension = candidate.dimension();
    double rest = candidate.scale() / angleScale;
    if (!dimension.without("s").isOne()) {
      // deg·ft is not told from rad·m by its scale alone, unless the rest is SI.
      return !Constant.convertsAngles(rest);
    }
    boolean decimal = UnitCandidate.close(rest, Math.pow(10, Math.rint(Math.log10(rest))));
    return dimension.isOne()
        ? decimal && scaledAfter
        : decimal || UnitCandidate.close(rest * 60, 1) || UnitCandidate.close(rest * 3600, 1);
  }
}
