package dev.plumbline.checker.internal.sources.names;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
  private static String unit(UnitGuess guess) {
    return guess == null ? null : guess.unit();
  }

  @ParameterizedTest
  @CsvSource({
    "kWheelRadiusInches, in",
    "m_timeoutUs, us",
    "mTimeoutMS, ms",
    "timeoutInMilliSeconds, ms",
    "distanceInM, m",
    "LOOP_PERIOD_S, s",
    "offsetMetersX, m",
    "lat1Deg, deg",
    "armRotationDegrees, deg",
    "rangeNauticalMiles, nmi",
    "clockMHz, MHz",
    "band_kHz, kHz",
    "pressure_hPa, hPa",
    "torqueNewtonMeters, N*m",
    "MAX_OMEGA_RAD_PER_S, rad/s",
    "speedInPerSec, in/s",
    "alphaDegPerSecPerSec, deg/s/s",
    "jerkMetersPerSecondCubed, m/s^3",
    "GRAVITY_MPS2, m/s^2",
    "METERS_PER_INCH, m/in",
    "rampRPMPerSecond, rpm/s",
    "speedMps2,",
    "TABLE_X_M_VS_THETA_DEG,",
    "launchMetersPerSecPerRotPerSec,",
    "bytesInPerSecond,",
    "kVVoltSecondsPerMeter,",
    "größeMs, ms",
    "_,",
    "$,"
  })
  void variables(String name, String expected) {
    assertThat(unit(VariableNames.read(Words.of(name)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "convertFeetToMeters, ft, m",
    "deg2rad, deg, rad",
    "msToSec, ms, s",
    "rpmToRadiansPerSecond, rpm, rad/s",
    "degreesToTicks, deg,",
    "ticksToDegrees, , deg",
    "getDistanceToTargetMeters, , m",
    "toSeconds, , s",
    "withTimeoutMs, ms,",
    "secondsToWait, ,",
    "getSecond, ,",
    "powerForRpm, ,"
  })
  void methods(String name, String input, String result) {
    MethodNames read = MethodNames.read(Words.of(name), true);
    assertThat(unit(read.input())).isEqualTo(input);
    assertThat(unit(read.result())).isEqualTo(result);
  }

  @Test
  void whateverIsReadIsAUnit() {
    String[] parts =
        ("k m _ P Per Per To 2 Squared Cubed X Since Speed Range In Meters Inches Second Ms Deg C"
                + " Kelvin Rad Rev Mps Kph Rpm MHz Newton Volts Amps Psi Ohms Weeks Arcsec Yards"
                + " Hour Knots Microns Joules Grams Nmi Mrad Arcmin Millivolts Fahrenheit get set")
            .split(" ", -1);
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder name = new StringBuilder();
      for (int words = 1 + random.nextInt(5); words > 0; words--) {
        name.append(parts[random.nextInt(parts.length)]);
      }
      String text = name.toString();
      MethodNames method = MethodNames.read(Words.of(text), random.nextBoolean());
      for (UnitGuess guess :
          new UnitGuess[] {VariableNames.read(Words.of(text)), method.input(), method.result()}) {
        if (guess != null) {
          assertThat(guess.toUnits(text, null).name()).isEqualTo(guess.unit());
          read++;
        }
      }
    }
    assertThat(read).isGreaterThan(1000);
  }
}
