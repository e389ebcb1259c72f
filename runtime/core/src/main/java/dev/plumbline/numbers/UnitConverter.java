package dev.plumbline.numbers;

import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.UnitConversion;

/**
 * Converts between units that are only known at run time, written as in {@code @Unit}. Immutable.
 *
 * <p>The checker cannot see such units, so values go in and come out untagged. Where both units are
 * known when you compile, an {@code @Adapter} is checked.
 */
public final class UnitConverter {
  private final String from;
  private final String to;
  private final double factor;
  private final double offset;

  private UnitConverter(String from, String to, UnitConversion conversion) {
    this.from = from;
    this.to = to;
    this.factor = conversion.factor().doubleValue();
    this.offset = conversion.offset().doubleValue();
  }

  /**
   * A converter to keep and reuse.
   *
   * @throws UnitException if a text is not a unit, or the two measure different things
   */
  public static UnitConverter between(String from, String to) {
    Measure source = parse(from);
    Measure target = parse(to);
    UnitConversion conversion = UnitConversion.between(source, target).orElse(null);
    if (conversion == null) {
      String cause =
          source.dimension().equals(target.dimension())
              ? "a temperature is not a difference of temperatures"
              : "they measure different things, "
                  + source.dimension()
                  + " and "
                  + target.dimension();
      throw new UnitException("\"" + from + "\" does not convert to \"" + to + "\": " + cause);
    }
    return new UnitConverter(from, to, conversion);
  }

  /** Short for {@code between(from, to).convert(value)}, so it reads both texts at every call. */
  public static double convert(double value, String from, String to) {
    return between(from, to).convert(value);
  }

  /**
   * The value in the target unit. This allocates nothing.
   *
   * @throws IllegalArgumentException if the value or the result is NaN or infinite
   */
  public double convert(double value) {
    double result = offset == 0 ? value * factor : value * factor + offset;
    if (!Double.isFinite(result)) {
      throw new IllegalArgumentException(value + " " + from + " has no finite value in " + to);
    }
    return result;
  }

  private static Measure parse(String text) {
    Measure unit;
    try {
      unit = Measure.parse(text);
    } catch (InvalidUnitException e) {
      throw new UnitException(String.valueOf(e.getMessage()));
    }
    if (unit.hasVariables()) {
      throw new UnitException(
          "\"" + text + "\" has a $ variable, which stands for a unit only at compile time");
    }
    return unit;
  }

  @Override
  public String toString() {
    return from + " to " + to;
  }
}
