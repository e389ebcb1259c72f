package dev.plumbline.model;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitPhrasesTest {
  @ParameterizedTest
  @CsvSource({
    "degree Celsius, 20, K, 293.15",
    "degrees celsius, 20, K, 293.15",
    "degrees centigrade, 20, K, 293.15",
    "deg C, 20, K, 293.15",
    "deg  c, 20, K, 293.15",
    "° C, 20, K, 293.15",
    "°\u00a0C, 20, K, 293.15",
    "degrees (C), 20, K, 293.15",
    "degrees °C, 20, K, 293.15",
    "degrees Fahrenheit, 212, K, 373.15",
    "deg F, 212, K, 373.15",
    "deg R, 9, K, 5",
    "degrees Kelvin, 20, K, 20",
    "deg K, 20, K, 20",
    "0.01 deg C, 2000, K, 293.15",
    "mdeg C, 20000, K, 293.15",
    "centidegrees Celsius, 2000, K, 293.15",
    "deg F/min, 108, K/s, 1",
    "mV/deg C, 1000, V/K, 1",
    "W/(m deg F), 5, W/(m K), 9",
    "J kg^-1 deg C^-1, 3, J/(kg K), 3",
    "deg F^2, 81, K^2, 25",
  })
  void aDegreeWithAScaleIsATemperature(String from, double value, String to, double expected) {
    Measure unit = Measure.parse(from);
    assertEquals(
        expected, UnitConversion.between(unit, Measure.parse(to)).orElseThrow().apply(value), 1e-9);
    assertThat(unit.angle()).isEqualTo(0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "nautical mile, nautical_mile",
    "nautical miles/h, nautical_miles",
    "mm Hg, mmHg",
    "arc min, arcmin",
    "lb f, lbf",
    "US gal, gal_US",
    "milli seconds, milliseconds",
    "pound force, lbf",
    "g force, g0",
    "fl oz, gal_US/128",
    "sq m, m^2",
    "sq. ft, ft^2",
    "cubic feet, feet^3",
    "m/second squared, second^2",
    "m per s, m/s",
    "deg min, arcmin",
    "degrees minutes seconds, arcmin",
    "h m s, s",
    "ft in, in",
    "h min s, min",
    "lb oz, oz",
    "deg arcmin, arcmin",
    "deg N, deg",
    "1e-7 degrees W, degrees",
    "deg T, deg",
    "degrees * 1E7, deg/1E7",
    "deg*100, deg/100",
    "psi g, psi",
    "lb m, lb",
    "in seconds, seconds",
    "Celsius degrees, delta_degC",
    "degree days, delta_degC day",
    "W m^-1 deg K^-1, K",
    "ft lb, ft lbf",
    "inch ounces, inch ozf",
  })
  void anyOtherPhraseIsRefusedWithAUnitToWrite(String text, String remedy) {
    assertThat(assertThrows(InvalidUnitException.class, () -> Measure.parse(text)))
        .hasMessageThat()
        .contains("'" + remedy + "'");
    assertThat(Measure.parse(remedy).factor().doubleValue()).isGreaterThan(0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N m",
        "kg m/s^2",
        "N m s",
        "newton metre",
        "kW h",
        "amp hours",
        "m s^-1",
        "m K",
        "m m",
        "m mm",
        "ft lbf",
        "in lbf",
        "in ozf",
        "lb ft",
        "lb ft^2",
        "ft lb/s",
        "in s^-1",
        "acre ft",
        "Pa s",
        "deg s",
        "deg s-1",
        "deg min^-1",
        "deg min⁻¹",
        "deg h^-0.5",
        "deg K^-1",
        "deg °C⁻¹",
        "deg N^-1",
        "K deg^-1",
        "rad K",
        "ft in^2",
        "mm mrad"
      })
  void aProductStaysAProduct(String text) {
    assertThat(Measure.parse(text)).isEqualTo(Measure.parse(text.replace(' ', '*')));
  }

  @ParameterizedTest
  @ValueSource(strings = {"deg*C", "deg*min", "ft*in", "ft*lb", "{deg min}", "{sq m}"})
  void anOperatorOrBracesMakeNoPhrase(String text) {
    assertThat(Measure.parse(text).toString()).isEqualTo(text);
  }
}
