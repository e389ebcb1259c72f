package dev.plumbline.checker.internal.tags;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units that programs really use, by which a worked-out unit gets its name. */
public final class CommonUnits {
  private static final List<PossibleUnits> UNITS =
      Stream.of(
              """
              1 m km cm mm um in ft yd mi nmi m/s km/s km/h cm/s mm/s in/s ft/s mph kn m/s^2 in/s^2 ft/s^2 m/s^3
              m^2 m^3 s ms us ns min h d week Hz kHz MHz rad deg rev arcmin arcsec mrad rad/s deg/s rev/s rpm rad/s^2 deg/s^2
              rev/s^2 kg g lb N N*m W V mV A mA Pa hPa kPa psi K degC degF"""
                  .split("\\s+"))
          .map(text -> PossibleUnits.parse(text, Evidence.LIBRARY))
          .toList();

  private CommonUnits() {}

  /** The common unit that a candidate is, or null. */
  static @Nullable PossibleUnits matching(UnitCandidate candidate) {
    for (PossibleUnits unit : UNITS) {
      UnitCandidate known = unit.derivation().base();
      if (known.angle() == candidate.angle()
          && !Double.isNaN(candidate.scale())
          && known.fits(candidate)
          && (!known.isTemperature() || candidate.hasZero())) {
        return unit;
      }
    }
    return null;
  }

  /** The text of a tag for a unit, in ASCII, or null if it may be any of several or is unsure. */
  public static @Nullable String textOf(PossibleUnits unit) {
    if (unit.mayHideUnit() || unit.otherBranch() != null) {
      return null;
    }
    List<String> common =
        unit.candidates().stream()
            .map(CommonUnits::matching)
            .filter(Objects::nonNull)
            .map(PossibleUnits::name)
            .distinct()
            .toList();
    String text = unit.candidates().size() == 1 ? unit.derivation().text() : null;
    // A clock's drift in s/s^2 is no frequency, and an energy density is no pressure.
    boolean misleads =
        text != null && text.contains("/") && (common.contains("Hz") || common.contains("Pa"));
    if (common.size() == 1
        && !misleads
        && unit.candidates().stream().allMatch(each -> each.dimension().equals(unit.dimension()))) {
      return common.get(0);
    }
    return text == null
        ? null
        : text.replace("²", "^2")
            .replace("³", "^3")
            .replace("·", "*")
            .replace("°", "deg")
            .replace("µ", "u");
  }

  /**
   * A worked-out unit as a declaration would have it: without the constants that led to it, and
   * named for the likeliest candidate. Null if it is too unsure to pass on.
   */
  public static @Nullable PossibleUnits declarable(PossibleUnits unit) {
    if (unit.mayHideUnit()
        || unit.otherBranch() != null
        || unit.dimension().hasSymbolStarting('$')) {
      return null;
    }
    Derivation derivation = unit.derivation();
    if (derivation.factor() == 1
        && derivation.asFactor() == 0
        && unit.describesOneOf(unit.candidates())) {
      return unit;
    }
    // Constants that lead to a common unit are more likely to convert than to scale.
    List<UnitCandidate> candidates = unit.candidates();
    for (int i = candidates.size() - 1; i >= 0; i--) {
      PossibleUnits common = matching(candidates.get(i));
      if (common != null) {
        return unit.withDerivation(common.derivation());
      }
    }
    return null;
  }
}
