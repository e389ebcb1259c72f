package dev.plumbline.checker.internal.tags;

import java.util.ArrayList;
import java.util.List;

/**
 * A Java constant expression with no tagged operand.
 *
 * @param plain whether it is a bare number, such as 2, 0.5 or π, which hides no unit
 * @param factors the constants whose product it is; empty if it is not a product
 */
public record Constant(double value, boolean plain, List<Constant> factors) {
  private static final double[] PLAIN_FRACTIONS = {0.5, 0.25, 1e-3, 1e-6, 1e-9};
  private static final double FLOAT_PRECISION = 1e-7;

  /** Whole numbers that people write for a physical constant, and so are not plain: from, to. */
  private static final double[] PHYSICAL_RANGES = {
    330, 346, // the speed of sound in air, m/s
    6_356, 6_379, // the Earth's radius, km
    101_325, 101_325, // the standard atmosphere, Pa
    110_500, 111_700, // a degree of latitude, m
    6_356_000, 6_379_000, // the Earth's radius, m
    299_700_000, 300_000_000, // the speed of light, m/s
  };

  public static Constant literal(double value) {
    boolean plain = value == Math.rint(value) && !isPhysical(value);
    for (double fraction : PLAIN_FRACTIONS) {
      plain |= Math.abs(Math.abs(value) / fraction - 1) < FLOAT_PRECISION;
    }
    return of(value, plain);
  }

  private static boolean isPhysical(double value) {
    for (int i = 0; i < PHYSICAL_RANGES.length; i += 2) {
      if (value >= PHYSICAL_RANGES[i] && value <= PHYSICAL_RANGES[i + 1]) {
        return true;
      }
    }
    return false;
  }

  public static Constant of(double value, boolean plain) {
    return new Constant(value, plain, List.of());
  }

  /** A product of constants, which javac has folded to {@code value}. */
  public static Constant product(double value, List<Term> terms) {
    List<Constant> factors = new ArrayList<>();
    boolean plain = true;
    double exact = 1;
    for (Term term : terms) {
      Constant factor = term.constant();
      if (factor != null) {
        factors.add(term.sign() < 0 ? factor.inverse() : factor);
        plain &= factor.plain;
        exact *= Math.pow(factor.value, term.sign());
      }
    }
    // In 9 / 5 the integer division has lost what the factors say.
    return new Constant(value, plain, UnitCandidate.close(exact, value) ? factors : List.of());
  }

  /** This constant after a cast or a change of sign. */
  public Constant withValue(double newValue) {
    return newValue == value ? this : of(newValue, plain);
  }

  /** Whether it is a product with a well-known conversion in it, like {@code 0.5 * PI / 180}. */
  public boolean containsConversion() {
    for (int i = 0; i < factors.size(); i++) {
      double pair = factors.get(i).value * (i == 0 ? 1 : factors.get(i - 1).value);
      if (isConversion(factors.get(i).value) || isConversion(pair)) {
        return true;
      }
    }
    return false;
  }

  Constant inverse() {
    return of(1 / value, plain);
  }

  static boolean isConversion(double factor) {
    return convertsAngles(factor) || convertsLengths(factor);
  }

  static boolean convertsAngles(double factor) {
    return eitherWay(factor, UnitCandidate.DEGREE);
  }

  static boolean convertsLengths(double factor) {
    return eitherWay(factor, 0.3048) || eitherWay(factor, 0.0254);
  }

  static boolean isThousandfold(double factor) {
    return eitherWay(factor, 1e3) || eitherWay(factor, 1e6) || eitherWay(factor, 1e9);
  }

  static boolean eitherWay(double factor, double known) {
    double size = Math.abs(factor);
    return Double.isFinite(size)
        && (UnitCandidate.close(size, known) || UnitCandidate.close(size * known, 1));
  }
}
