package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Aplumbline.names}, from the compiler's side. */
class NamesTest {
  private static final String LEVELS =
      """
      class Snippet { @Si("m") double range; @Unit("ft") double height;
        void named(double gapFeet) { range = gapFeet; }
        void written() { range = height; }
        void jdk() throws Exception { Thread.sleep(System.nanoTime()); }
        void throughName() { double copyFeet = height;
          range = copyFeet; }
        @Strict void strict() throws Exception { Thread.sleep(System.nanoTime()); }
      }""";

  private static Compilation check(String option, String code) {
    return Javac.checking().withOptions(option).compile(Javac.snippet(code));
  }

  @Test
  void marksAndDiagnosticsAgree() throws IOException {
    List<JavaFileObject> sources = Javac.sourcesIn(CasesTest.CASES.resolve("names"));
    Compilation compilation =
        Javac.checking().withOptions("-Aplumbline.names=warn", "-Xmaxwarns", 9999).compile(sources);
    assertThat(
            Javac.diagnostics(compilation).stream()
                .map(found -> found.replaceAll("( [a-z]+)\\.[a-z.]+$", "$1"))
                .toList())
        .containsExactlyElementsIn(Javac.marks(sources));
  }

  @Test
  void namesAreOffByDefault() throws IOException {
    List<JavaFileObject> sources = Javac.sourcesIn(CasesTest.CASES.resolve("names"));
    assertThat(Javac.diagnostics(Javac.checking().compile(sources)))
        .containsExactly("TagsWin.java:31 error unit.mismatch");
  }

  @ParameterizedTest
  @CsvSource({
    "off, 3 error;6 error;7 error",
    "warn, 2 warning;3 error;4 warning;6 error;7 error",
    "error, 2 error;3 error;4 warning;6 error;7 error"
  })
  void onlyFindingsThatRestOnNamesTakeTheOptionsLevel(String value, String expected) {
    assertThat(
            Javac.diagnostics(check("-Aplumbline.names=" + value, LEVELS)).stream()
                .map(found -> found.replaceAll(".*:| unit.mismatch", ""))
                .toList())
        .containsExactlyElementsIn(expected.split(";", -1));
  }

  @Test
  void messageSaysWhichNamesGaveTheUnits() {
    Compilation compilation =
        check(
            "-Aplumbline.names=warn",
            "class Snippet { double gapMeters; void f(double rangeFt) { double x = rangeFt; gapMeters = x; } }");
    assertThat(compilation).hadWarningContaining("'x' is in ft, but 'gapMeters' needs m");
    assertThat(compilation)
        .hadWarningContaining("read ft from the name 'rangeFt', m from the name 'gapMeters'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Aplumbline.names", "-Aplumbline.names=", "-Aplumbline.names=yes"})
  void badValueIsOneError(String option) {
    Compilation compilation = check(option, "class Snippet {} class Other {}");
    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation).hadErrorContaining("-Aplumbline.names takes warn, error or off");
    assertThat(compilation).hadWarningCount(0);
  }

  @Test
  void suppressingNamesLeavesWrittenTagsChecked() {
    Compilation compilation =
        check("-Aplumbline.names=error", "@SuppressWarnings(\"plumbline:names\") " + LEVELS);
    assertThat(compilation).hadErrorCount(3);
    assertThat(compilation).hadWarningCount(0);
  }
}
