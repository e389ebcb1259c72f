package dev.plumbline.model;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitParserTest {
  private static UnitConversion conversion(String from, String to) {
    return UnitConversion.between(Measure.parse(from), Measure.parse(to)).orElseThrow();
  }

  private static String refusal(String text) {
    return assertThrows(InvalidUnitException.class, () -> Measure.parse(text)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "kg·m/s², N",
    "kg m s^-2, N",
    "kg*m*s⁻², N",
    "kg m/s2, N",
    "kg m s-2, N",
    "J / m, N",
    "m/s/s, m/s^2",
    "J/kg*K, J K/kg",
    "us, µs",
    "us, μs",
    "deg, °",
    "degC, °C",
    "metre, meters",
    "kilometres, km",
    "milliseconds, ms",
    "feet, ft",
    "1e-7 deg, degE7",
    "1e-7deg, degE7",
    "10^-3 m, mm",
    "0.01 degC, cdegC",
    "{tick}/(100 ms), 10 {tick}/s",
    "Hz^0.5 Hz^(1/2), Hz",
    "(m^(1/3))^3, m",
    "rev/256, ByteCircular",
    "mg0, 0.001 g0",
    "dam, 10 m",
    "$A*$B/$A, $B",
    "degC/s, K/s",
    "kΩ, 1000 V/A"
  })
  void readsEquivalentSpellingsAlike(String one, String other) {
    assertThat(conversion(one, other).isIdentity()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "mtr/s | unknown symbol 'mtr' (at character 1); did you mean 'm'?",
        "m/sec | unknown symbol 'sec' (at character 3); did you mean 's'?",
        "Kg | did you mean 'kg'?",
        "metrs | did you mean 'metre'?",
        "kt | did you mean 'kn'?",
        "widget | write '{widget}'",
        "J/kg K | a space after '/' is ambiguous (at character 6)",
        "m/ | a unit is missing (at the end)",
        "(m | ')' is missing",
        "m) | ')' closes nothing (at character 2)",
        "m^ | a number is expected",
        "m^(1/0) | an exponent must lie between",
        "m 2 | a number goes first",
        "m+s | unexpected '+'",
        "[m, rad] | make them the components of a record",
        "0 m | scaled by zero",
        "-1 m | unexpected '-'",
        "{} | braces need a name",
        "{tick | '}' is missing",
        "$ | '$' needs a name",
        "1e999999999 m | its scale is not between",
        "((km^49)^49)^49 | its scale is not between",
        "(((1.0000001^99)^99)^99)^99 | too many digits",
        "\" \" | it is empty"
      })
  void saysWhyTextIsNoUnit(String text, String reason) {
    assertThat(refusal(text)).contains(reason);
  }

  @Test
  void limitsLengthAndNesting() {
    assertThat(conversion("m" + " ".repeat(255), "m").isIdentity()).isTrue();
    assertThat(refusal("m" + " ".repeat(256))).contains("257 characters, and the limit is 256");
    assertThat(conversion("(".repeat(16) + "m" + ")".repeat(16), "m").isIdentity()).isTrue();
    assertThat(refusal("(".repeat(17) + "m" + ")".repeat(17))).contains("limit of 16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m", "kg", "N m", "rad/s", "degC", "rpm", "1", "1/s", "metres", "$U/s"})
  void knowsStandardUnits(String text) {
    assertThat(Measure.parse(text).traits().standard()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"km", "g", "deg", "min", "0.01 m", "km/ks", "{tick}", "%", "L", "m/h"})
  void knowsOtherUnits(String text) {
    assertThat(Measure.parse(text).traits().standard()).isFalse();
  }

  @Test
  void hertzCountsTurnsOnlyAgainstAnAngle() {
    assertEquals(2 * Math.PI, conversion("Hz", "rad/s").apply(1));
    assertEquals(2, conversion("rpm", "Hz").apply(120));
    assertThat(conversion("Hz", "1/s").isIdentity()).isTrue();
  }

  @Test
  void temperatureReadingIsNoDifference() {
    assertEquals(5, conversion("delta_degF", "degC").apply(9), 1e-15);
    assertThat(UnitConversion.between(Measure.parse("degC"), Measure.parse("delta_degC")))
        .isEmpty();
  }

  @Test
  void randomTextIsAUnitOrIsRefusedByName() {
    String[] pieces = "m;s;kg;ft;degC;/;*;^;(;);-;2;0;.;e;1e9; ;{;};$;²;⁻;°;k;99".split(";", -1);
    Random random = new Random(228);
    int parsed = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = 1 + random.nextInt(8); length > 0; length--) {
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      try {
        assertThat(Measure.parse(text.toString()).factor().doubleValue()).isFinite();
        parsed++;
      } catch (InvalidUnitException e) {
        assertThat(e).hasMessageThat().contains("is not a unit: ");
      }
    }
    assertThat(parsed).isGreaterThan(500);
  }
}
