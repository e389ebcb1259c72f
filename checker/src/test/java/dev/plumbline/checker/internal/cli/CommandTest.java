package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.IMPORTS;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.mistaken;
import static dev.plumbline.checker.internal.cli.Run.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options, reports and exit codes. */
class CommandTest {
  @TempDir Path tree;

  @Test
  void findingHasItsPlaceSourceLineAndRemedy() throws IOException {
    write(
        tree,
        "A.java",
        IMPORTS + "class A {\n@Si(\"m\") double f(@Unit(\"ft\") double x) {\n\treturn x;\n}}");
    Run run = check(tree);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith(tree + "/A.java:3:9: error: [unit.mismatch] 'x' is in ft");
    assertThat(run.out().lines().toList()).containsAtLeast("\treturn x;", "\t       ^").inOrder();
    assertThat(run.out()).contains("0.3048");
    assertThat(run.out()).contains("Findings: 1 error, 0 warnings (1 unit.mismatch)");
    assertThat(run.err()).isEmpty();
    assertThat(check(tree, "--fail-on", "never").status()).isEqualTo(0);
  }

  @Test
  void progressGoesToATerminalsStandardError() throws IOException {
    write(tree, "A.java", "class A {}");
    Run run = Run.of(true, "check", tree.toString());
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.err()).contains("\rChecking 1 of 1 files");
    assertThat(run.out()).isEqualTo(check(tree).out());
  }

  @Test
  void namesAreOnAndTheirLevelMeetsFailOn() throws IOException {
    write(
        tree,
        "A.java",
        "class A { double f(double angleDegrees) { return Math.sin(angleDegrees); } }");
    assertThat(check(tree).findings()).containsExactly("A.java:1 warning unit.mismatch");
    assertThat(check(tree).status()).isEqualTo(1);
    assertThat(check(tree, "--fail-on=error").status()).isEqualTo(0);
    assertThat(check(tree, "--fail-on=error", "--names=error").status()).isEqualTo(1);
    assertThat(check(tree, "--names=off").status()).isEqualTo(0);
  }

  @Test
  void anEmptyTreeIsNeverClean() {
    Run run = check(tree, "--allow-incomplete", "--fail-on=never");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("found no Java source");
  }

  @ParameterizedTest
  @CsvSource({
    "--names=loud, loud",
    "--encoding=klingon, 'klingon' is not an encoding",
    "--release=7, reads Java 8 to",
    "--classpath=absent.jar, absent.jar does not exist",
    "--stubs=absent.astub, absent.astub does not exist",
    "--exclude=[, is not a glob",
    "--output=absent/report.txt, a folder that exists",
    "--output=A.java, would replace the source",
    "--colour, Unknown option",
    "absent, absent does not exist"
  })
  void badUsageIsNamed(String argument, String message) {
    Run run = check(tree, argument);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void helpVersionAndNoCommand() {
    assertThat(Run.of(false, "check", "--help").out()).contains("Exit codes:");
    assertThat(Run.of(false, "--version").out()).startsWith("Plumbline ");
    assertThat(Run.of(false).status()).isEqualTo(2);
  }

  @Test
  void releaseSetsSyntaxAndLibrary() throws IOException {
    write(tree, "A.java", "record A() {}");
    write(tree, "B.java", "class B { boolean b = \"\".isBlank(); }");
    assertThat(check(tree, "--release=17").status()).isEqualTo(0);
    assertThat(check(tree, "--release=8").out())
        .contains("0 checked, 1 partly checked, 1 not checked");
  }

  @Test
  void coverageCountsEachPublicNumberOnce() throws IOException {
    write(
        tree,
        "A.java",
        IMPORTS
            + """
            public abstract class A implements java.util.function.IntSupplier {
              public @Si("m") double tagged;
              protected long[] untagged;
              public java.util.List<@Si("s") Double> times(int count, String label, char c) { return null; }
              public int getAsInt() { return 0; }
              public record Fix(@Si("m") double x, double y) {}
              double hidden;
              private static class Inner { public double hidden; }
            }
            """);
    assertThat(check(tree).out()).contains("3 of 6 places tagged (50%)");
  }

  @Test
  void sarifHasRulesRelativeUrisAndNotifications(@TempDir Path elsewhere) throws IOException {
    write(tree, "my src/A#1.java", mistaken("A"));
    write(tree, "B.java", "class B {");
    Path output = elsewhere.resolve("report.sarif");
    Run run = check(tree, "--format=sarif", "--output", output.toString());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    String log = Files.readString(output).replaceAll("\n *", "");
    assertThat(log).contains("\"rules\": [{\"id\": \"unit.mismatch\"");
    assertThat(log).contains("{\"uri\": \"my%20src/A%231.java\",\"uriBaseId\": \"SRCROOT\"}");
    assertThat(log).contains("\"descriptor\": {\"id\": \"source.syntax\"}");
    assertThat(log).contains("\"complete\": false");
  }
}
