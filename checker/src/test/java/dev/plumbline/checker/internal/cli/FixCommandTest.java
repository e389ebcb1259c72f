package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.IMPORTS;
import static dev.plumbline.checker.internal.cli.Run.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixCommandTest {
  private static final String FIELDS =
      """
      @Unit("ft") double ft; @Unit("deg") double deg; @Unit("ms") int ms; @Si("s") double s;
      @Si("s") int wholeS; @Si("m") double m; @Unit("ms") long longMs; @Unit("mm") int mm;
      @Si("m") float floatM; @Si("rad") double rad; @Unit("km/h") double kph; @Si("m/s") double mps;
      @Unit("ns") long ns; boolean b; static final double K = 0.3048;
      void go(@Si("m") double far, @Si("rad") double turn) {}
      """;

  @TempDir Path tree;

  private Run fix(String... options) {
    return Run.command("fix", tree, options);
  }

  /** Each row is a statement, and after the arrow what it must become. */
  private void assertFixes(String imports, String rows, String... options) throws IOException {
    List<String[]> pairs = rows.lines().map(row -> row.split(" +=> ", -1)).toList();
    StringBuilder before = new StringBuilder(IMPORTS + imports + " class A {\n" + FIELDS);
    StringBuilder after = new StringBuilder(before);
    for (int i = 0; i < pairs.size(); i++) {
      String[] pair = pairs.get(i);
      before.append("void f" + i + "() { " + pair[0] + " }\n");
      after.append("void f" + i + "() { " + pair[pair.length - 1] + " }\n");
    }
    Path file = write(tree, "A.java", before + "}");
    Run run = fix(options);
    assertThat(Files.readString(file)).isEqualTo(after + "}");
    assertThat(run.status()).isEqualTo(0);
    assertThat(fix(options).err()).contains("Fixed 0 findings");
  }

  @Test
  void conversionsMindPrecedenceAndIntegers() throws IOException {
    assertFixes(
        "",
        """
        m = ft;                     => m = ft * 0.3048;
        m = ft + ft;                => m = (ft + ft) * 0.3048;
        m = m + ft;                 => m = m + ft * 0.3048;
        m += ft;                    => m += ft * 0.3048;
        m = b ? ft : m;             => m = b ? ft * 0.3048 : m;
        m = ft / 0.3048;            => m = ft * 0.3048;
        m = ft / K;                 => m = ft * K;
        mps = kph * 3.6;            => mps = kph / 3.6;
        s = ms;                     => s = ms / 1000.0;
        s = ms * 1000;              => s = ms / 1000.0;
        m = mm;                     => m = mm / 1000.0;
        floatM = mm;                => floatM = mm / 1000f;
        longMs = wholeS;            => longMs = wholeS * 1000L;
        longMs = (long) s;          => longMs = (long) (s * 1000);
        rad = deg;                  => rad = Math.toRadians(deg);
        m = m * Math.sin(deg + 1);  => m = m * Math.sin(Math.toRadians(deg + 1));
        go(rad, m);                 => go(m, rad);
        m = s;
        m = ft * 7;
        rad = Math.toDegrees(Double.parseDouble("1"));
        java.util.function.@Si("s") DoubleSupplier later = () -> ms;
        """,
        "--write");
  }

  @Test
  void aLibrarysConverterIsUsedWhereTheFileHasIt() throws IOException {
    assertFixes(
        "import edu.wpi.first.math.util.Units; import java.util.concurrent.TimeUnit;",
        """
        m = ft;       => m = Units.feetToMeters(ft);
        longMs = ns;  => longMs = TimeUnit.NANOSECONDS.toMillis(ns);
        """,
        "--write");
  }

  @Test
  void aMissingLibrarysParameterIsNotTakenForAnInteger() throws IOException {
    assertFixes(
        "import edu.wpi.first.math.geometry.Rotation3d; import edu.wpi.first.wpilibj.Timer;",
        """
        new Rotation3d(0, 0, 120);  => new Rotation3d(0, 0, Math.toRadians(120));
        Timer.delay(ms);
        """,
        "--write",
        "--trust-names");
  }

  @Test
  void whereANameMayLieNothingChangesUnlessAsked() throws IOException {
    assertFixes("", "double gapFeet = 1; m = gapFeet;", "--write");
    assertThat(fix().err()).contains("--trust-names");
    assertFixes(
        "",
        "double gapFeet = 1; m = gapFeet; => double gapFeet = 1; m = gapFeet * 0.3048;",
        "--write",
        "--trust-names");
  }

  @Test
  void anEditThatBreaksTheCompilationIsNotKept() throws IOException {
    String source =
        IMPORTS
            + "class A { static class Math {} @Si(\"rad\") double f(@Unit(\"deg\") double a) { return a; } }";
    Path file = write(tree, "A.java", source);
    Path other = write(tree, "B.java", Run.mistaken("B"));
    Run run = fix("--write");
    assertThat(Files.readString(file)).isEqualTo(source);
    assertThat(Files.readString(other)).contains("return echo * 0.3048;");
    assertThat(run.err()).contains("A.java: left alone");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void withoutWriteThereIsOnlyADiff() throws IOException {
    Path file = write(tree, "A.java", Run.mistaken("A") + "\n");
    assertThat(fix().out())
        .isEqualTo(
            "--- a/A.java\n+++ b/A.java\n@@ -1,1 +1,1 @@\n-"
                + Run.mistaken("A")
                + "\n+"
                + Run.mistaken("A").replace("return echo", "return echo * 0.3048")
                + "\n");
    assertThat(Files.readString(file)).isEqualTo(Run.mistaken("A") + "\n");
  }
}
