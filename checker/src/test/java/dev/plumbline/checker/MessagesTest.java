package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages use the user's names, and following their advice fixes the code. */
class MessagesTest {
  private static final String FIELDS =
      """
      @Si("m") double m; @Unit("ft") double ft; @Si("s") double s; @Unit("ms") double ms;
      @Unit("us") double us; @Unit("deg") double deg; @Si("rad") double rad; @Si("rpm") double rpm;
      @Si("rad/s") double omega; @Si("m/s") double v; @Si("degC") double c; @Unit("degF") double f;
      @Si("kg") double kg; @Si("J") double joules; @Kind(UP) double up; @Kind(DOWN) double down;
      """;

  private static Compilation run(String statement) {
    return Javac.check("class A { " + FIELDS + " void run() { " + statement + "; } }");
  }

  @Test
  void wholeMessage() {
    Compilation result =
        Javac.check(
            """
            class Drive {
              void brake(@Si("m") double gap) {}
              void step(@Unit("ft") double rangeFt) { brake(rangeFt * 3.281); }
            }
            """);
    assertThat(result).hadErrorCount(1);
    assertThat(result.errors().get(0).getMessage(Locale.ROOT).lines().map(String::strip).toList())
        .containsExactly(
            "[unit.factor] 'rangeFt * 3.281' does not convert ft to m, which 'gap' of brake() needs",
            "the factor is upside down: multiply by 0.3048 instead")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          m = ft                    | multiply by 0.3048 to convert it to m      | m = ft * 0.3048
          m = ft + m                | for 'ft', multiply by 0.3048               | m = ft * 0.3048 + m
          s = ms * 1000             | divide by 1000.0 instead                   | s = ms / 1000.0
          ms = s * 1000 + us * 1000 | for 'us * 1000', divide by 1000.0 instead  | ms = s * 1000 + us / 1000.0
          m = m * 0.3048            | remove the factor                          | m = m * 1
          rad = deg                 | or call Math.toRadians                     | rad = Math.toRadians(deg)
          rad = Math.toRadians(rad) | converts it twice                          | rad = +rad
          omega = rpm               | multiply by 2 * Math.PI / 60               | omega = rpm * 2 * Math.PI / 60
          v = rpm * m               | if it counts whole turns, divide by 60.0   | v = rpm * m / 60.0
          rpm = 1 / s               | if it counts whole turns, multiply by 60   | rpm = 1 / s * 60
          f = c                     | multiply by 1.8, then add 32               | f = c * 1.8 + 32
          f = c - c                 | multiply by 1.8 to convert it              | f = (c - c) * 1.8
          m = v                     | need multiplying by a value in s?          | m = v * s
          v = m * 2                 | needs dividing by a value in s             | v = m * 2 / s
          joules = kg * v / s       | is in N, but 'joules' needs J              | joules = kg * v / s * m
          up = down                 | negate it                                  | up = -down
          """)
  void adviceFixesTheCode(String broken, String advice, String fixed) {
    Compilation result = run(broken);
    assertThat(result).hadErrorCount(1);
    assertThat(result).hadErrorContaining(advice);
    assertThat(run(fixed)).succeededWithoutWarnings();
  }
}
