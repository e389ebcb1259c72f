package dev.plumbline.numbers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.testing.Vectors;
import dev.plumbline.testing.Vectors.Row;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitConverterTest {
  @Test
  @Tag("vectors")
  void everyUnitHasTheSizeThatGnuUnitsGives() {
    for (Row row : Vectors.read("units.csv")) {
      String si =
          Stream.of("m", "kg", "s", "A", "K", "mol", "cd", "rad", "sr")
              .filter(base -> row.number(base) != 0)
              .map(base -> " * " + base + "^" + row.text(base))
              .collect(joining("", "1", ""));
      for (double value : new double[] {0, 1, -37.5}) {
        double expected = value * row.number("factor") + row.number("offset");
        expect(row, value, row.text("symbol"), si, expected);
        expect(row, expected, si, row.text("symbol"), value);
      }
    }
  }

  @Test
  @Tag("vectors")
  void convertsAsGnuUnitsDoes() {
    for (Row row : Vectors.read("unit_conversions.csv")) {
      expect(row, row.number("value"), row.text("from"), row.text("to"), row.number("result"));
    }
  }

  private static void expect(Row row, double value, String from, String to, double expected) {
    boolean reading = from.matches("deg[CF]") || to.matches("deg[CF]");
    assertWithMessage("%s: %s %s in %s", row, value, from, to)
        .that(UnitConverter.convert(value, from, to))
        .isWithin(reading ? 1e-11 : 1e-14 * Math.abs(expected))
        .of(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "m, s, measure different things",
    "degC, delta_degC, not a difference",
    "furlongz, m, furlongz",
    "m, $U, only at compile time"
  })
  void saysWhyUnitsDoNotConvert(String from, String to, String cause) {
    assertThat(assertThrows(UnitException.class, () -> UnitConverter.between(from, to)))
        .hasMessageThat()
        .contains(cause);
  }

  @Test
  void refusesWhatIsNotFinite() {
    UnitConverter converter = UnitConverter.between("km", "m");
    assertThrows(IllegalArgumentException.class, () -> converter.convert(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> converter.convert(Double.MAX_VALUE));
  }
}
