package dev.plumbline.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A unit of measure. A reading {@code x} in it is {@code x * factor + zero} in coherent SI units.
 *
 * <p>The radian is 1, as in SI, so it is no part of the dimension; but a unit remembers whether it
 * was written with an angle or with hertz, because the two count a turn differently.
 *
 * @param spelling the symbols as they were written
 * @param dimension powers of {@code m kg s A K mol cd}, user units and {@code $} variables
 * @param factor the size in coherent SI units
 * @param zero where a temperature scale starts, in kelvin; zero for every other unit
 * @param angle the exponent of the angle it was written with: 1 for {@code deg/s}
 * @param hertz the exponent of {@code Hz} in it
 * @param traits what else its spelling says
 */
public record Measure(
    Powers spelling,
    Powers dimension,
    Factor factor,
    Ratio zero,
    double angle,
    double hertz,
    Traits traits) {

  /** The longest unit text that {@link #parse} reads. */
  public static final int MAX_LENGTH = 256;

  /** The deepest nesting of parentheses that {@link #parse} reads. */
  public static final int MAX_DEPTH = 16;

  /** Code repeats a few units many times. */
  private static final Map<String, Measure> PARSED = new ConcurrentHashMap<>();

  private static final int MAX_PARSED = 1024;

  static final Measure ONE = number(Powers.ONE, Factor.ONE);

  /**
   * Facts about how a unit was written.
   *
   * @param standard whether {@code @Si} takes it
   * @param length whether it names a length, as {@code ft/s} does and {@code N} does not
   * @param difference whether it is a difference of temperatures, which suits any zero
   */
  public record Traits(boolean standard, boolean length, boolean difference) {}

  /**
   * Reads unit text such as {@code kg m/s^2} or {@code 1e-7 deg}.
   *
   * @throws InvalidUnitException if the text is not a unit; the message says why
   */
  public static Measure parse(String text) {
    Measure measure = PARSED.get(text);
    if (measure == null) {
      measure = UnitParser.parse(text);
      if (PARSED.size() >= MAX_PARSED) {
        PARSED.clear();
      }
      PARSED.put(text, measure);
    }
    return measure;
  }

  static Measure number(Powers spelling, Factor factor) {
    Traits traits = new Traits(factor.isOne(), false, false);
    return new Measure(spelling, Powers.ONE, factor, Ratio.ZERO, 0, 0, traits);
  }

  /** A dimension of its own: an SI base unit, a user's unit or a variable. */
  static Measure base(String symbol, boolean standard) {
    Powers powers = Powers.of(symbol);
    Traits traits = new Traits(standard, symbol.equals("m"), false);
    return new Measure(powers, powers, Factor.ONE, Ratio.ZERO, 0, 0, traits);
  }

  /** Whether this has {@code $} variables, which only the checker can bind. */
  public boolean hasVariables() {
    return dimension.hasSymbolStarting('$');
  }

  /** Whether this is a temperature or a difference of temperatures. */
  public boolean isTemperature() {
    return dimension.is("K");
  }

  /** Whether this is a bare number, with no dimension and no angle. */
  boolean isNumber() {
    return dimension.isOne() && angle == 0;
  }

  /**
   * This times {@code other} to a power. A temperature keeps its zero when it is only scaled, as in
   * {@code 0.01 degC}; in {@code degC/s} the degree is a difference.
   */
  Measure times(Measure other, double power) {
    boolean onlyScaled = other.isNumber();
    boolean onlyScales = isNumber() && power == 1;
    Traits both =
        new Traits(
            traits.standard && other.traits.standard,
            traits.length || other.traits.length,
            onlyScaled ? traits.difference : !onlyScales || other.traits.difference);
    return new Measure(
        spelling.times(other.spelling, power),
        dimension.times(other.dimension, power),
        factor.times(other.factor.pow(power)),
        onlyScaled ? zero : onlyScales ? other.zero : Ratio.ZERO,
        Powers.snap(angle + other.angle * power),
        Powers.snap(hertz + other.hertz * power),
        both);
  }

  @Override
  public String toString() {
    return spelling.toString();
  }
}
