package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geodesy.Places.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "17 north 630084 4833438",
        "17T 630084 4833438",
        "17n 0630084 4833438.0",
        "\uFEFF 17 t\t630084\u00A04833438\r\n",
        "UTM Zone 17T, 630084mE, 4833438mN",
        "Zone 17 N: 630084 m E 4833438 m N",
        "17T E 630084 N 4833438",
        "17N Easting: 630084, Northing: 4833438",
        "17;N;630084;4833438",
        "１７Ｔ　６３００８４　４８３３４３８"
      })
  void readsUtmAsTyped(String text) {
    assertThat(Utm.parse(text)).isEqualTo(new Utm(17, Hemisphere.NORTH, 630084, 4833438));
  }

  @Test
  void readsTheSouthAndThePoles() {
    Utm sydney = new Utm(56, Hemisphere.SOUTH, 334900, 6252288);
    assertThat(Utm.parse("56H 334900 6252288")).isEqualTo(sydney);
    assertThat(Utm.parse("56S 334900 6252288")).isEqualTo(sydney);
    assertThat(Utm.parse("B 2100000 2958243"))
        .isEqualTo(new Utm(Utm.UPS, Hemisphere.SOUTH, 2100000, 2958243));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "11S 385000 3768000 | write \"south\" or \"north\"",
        "17R 630084 4833438 | not in band R",
        "17I 630084 4833438 | but is I",
        "61N 630084 4833438 | but is 61",
        "17T 4833438 630084 | easting 4833438",
        "17N 630,084 4,833,438 | expected text like",
        "17N 630084,5 | expected text like",
        "17 630084 4833438 | expected text like"
      })
  void refusesUtm(String text, String reason) {
    assertRefused(() -> Utm.parse(text), text, reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "04QFJ12340678",
        "4qfj12340678",
        "4Q FJ 1234 0678",
        " 4 q fj\u00A012340678\n",
        "MGRS: 4Q-FJ-1234–0678",
        "4Q,FJ,1234,0678"
      })
  void readsMgrsAsTyped(String text) {
    assertThat(Mgrs.parse(text).format()).isEqualTo("04Q FJ 1234 0678");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4QFJ1234678 | same number of digits",
        "4QFJ 123 45678 | same number of digits",
        "0QFJ | but is 0",
        "4QJJ | no square JJ",
        "4QFA | no square FA",
        "32XMK | no square MK",
        "QFJ | but is Q",
        "4QFJ123456789012123456789012 | but is 12",
        "here | expected text like"
      })
  void refusesMgrs(String text, String reason) {
    assertRefused(() -> Mgrs.parse(text), text, reason);
  }

  @Test
  void refusesLongText() {
    assertRefused(() -> Mgrs.parse("1".repeat(201)), "at most 200", "201");
  }
}
