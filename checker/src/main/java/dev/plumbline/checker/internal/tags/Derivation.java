package dev.plumbline.checker.internal.tags;

import dev.plumbline.model.Powers;
import org.jspecify.annotations.Nullable;

/**
 * A unit in the user's spelling, and the constants applied since. For {@code rangeFt * 3.281} it is
 * ft and 3.281, from which a message works out that the factor is upside down.
 *
 * @param text the tag's own text, if the unit comes straight from one
 * @param asFactor the value's size if it is a conversion of one, as {@code toRadians(1)} is; or 0
 * @param celsiusPower the exponent of {@code kelvin - 273.15} in it
 */
public record Derivation(
    @Nullable String text,
    Powers spelling,
    UnitCandidate base,
    double factor,
    double asFactor,
    double celsiusPower) {
  Derivation(@Nullable String text, Powers spelling, UnitCandidate base, double factor) {
    this(text, spelling, base, factor, 0, 0);
  }

  /** For a candidate that no tag spelt, such as the seconds that two conversions agree on. */
  static Derivation of(UnitCandidate candidate) {
    Powers spelling = candidate.dimension().times(Powers.of("rad"), candidate.angle());
    if (!UnitCandidate.close(candidate.scale(), 1)) {
      spelling = Powers.of(Float.toString((float) candidate.scale())).times(spelling, 1);
    }
    return new Derivation(null, spelling, candidate, 1);
  }

  Derivation times(Derivation other, double power) {
    if (other.asFactor != 0 && asFactor == 0) {
      return scaled(Math.pow(other.asFactor * other.factor, power));
    }
    if (asFactor != 0 && other.asFactor == 0 && power == 1) {
      return other.times(this, 1);
    }
    return new Derivation(
        null,
        spelling.times(other.spelling, power),
        base.times(other.base, power),
        factor * Math.pow(other.factor, power),
        0,
        celsiusPower + other.celsiusPower * power);
  }

  Derivation scaled(double by) {
    return new Derivation(text, spelling, base, factor * by, asFactor, celsiusPower);
  }

  Derivation withCelsiusPower(double power) {
    return power == celsiusPower
        ? this
        : new Derivation(text, spelling, base, factor, asFactor, power);
  }
}
