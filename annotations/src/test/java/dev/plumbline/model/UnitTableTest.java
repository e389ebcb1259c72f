package dev.plumbline.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The table against values from GNU units. */
class UnitTableTest {
  private static final List<String> BASE_UNITS = List.of("m", "kg", "s", "A", "K", "mol", "cd");

  @ParameterizedTest
  @CsvFileSource(resources = "/vectors/units.csv", numLinesToSkip = 1)
  void definesEveryUnit(ArgumentsAccessor row) {
    Measure unit = Measure.parse(row.getString(0));

    assertEquals(row.getDouble(2), unit.factor().doubleValue(), 1e-14 * row.getDouble(2));
    assertEquals(row.getDouble(3), unit.zero().doubleValue(), 1e-11);
    for (int i = 0; i < BASE_UNITS.size(); i++) {
      assertEquals(row.getDouble(4 + i), unit.dimension().exponent(BASE_UNITS.get(i)));
    }
    assertEquals(row.getDouble(11) + 2 * row.getDouble(12), unit.angle());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/vectors/unit_conversions.csv", numLinesToSkip = 1)
  void converts(double value, String from, String to, double expected) {
    Measure source = Measure.parse(from);
    double result = UnitConversion.between(source, Measure.parse(to)).orElseThrow().apply(value);

    assertEquals(
        expected, result, 1e-14 * Math.abs(expected) + (source.isTemperature() ? 1e-11 : 0));
  }
}
