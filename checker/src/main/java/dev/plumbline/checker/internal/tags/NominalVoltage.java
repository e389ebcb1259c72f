package dev.plumbline.checker.internal.tags;

import java.util.ArrayList;
import java.util.List;

/** A constant that divides a voltage may be its nominal value: {@code volts / 12} is a ratio. */
final class NominalVoltage {
  private static final double LOWEST = 2.4;
  private static final double HIGHEST = 900;

  private NominalVoltage() {}

  /**
   * The further units that a product may be in.
   *
   * @param unit that of the product without its constants
   */
  static List<UnitCandidate> candidates(
      List<Term> values, PossibleUnits unit, List<Constant> constants) {
    List<UnitCandidate> found = new ArrayList<>(0);
    for (Term value : values) {
      PossibleUnits own = value.tags().unit();
      // The ampere rules out almost every other unit, before any text is parsed.
      if (own == null || value.sign() < 0 || own.dimension().exponent("A") != -1) {
        continue;
      }
      PossibleUnits volt = PossibleUnits.parse("V", Evidence.LIBRARY);
      for (int i = 0; i < constants.size() && own.dimension().equals(volt.dimension()); i++) {
        List<Constant> rest = new ArrayList<>(constants);
        double divisor = 1 / Math.abs(rest.remove(i).value());
        // Millivolts are divided by 12000, or by 1000 and by 12.
        for (PossibleUnits nominal : List.of(volt, own)) {
          double volts = divisor * nominal.candidates().get(0).scale();
          if (volts >= LOWEST && volts <= HIGHEST) {
            found.addAll(Scaling.apply(unit.times(nominal, -1), rest, false).candidates());
          }
        }
      }
    }
    return found;
  }
}
