package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferCommandTest {
  @TempDir Path tree;

  private Run infer(String... options) {
    return Run.command("infer", tree, options);
  }

  /** What stands between « and » is absent at first, and must be written. */
  private void assertWrites(String marked) throws IOException {
    Path file = write(tree, "p/A.java", marked.replaceAll("«[^»]*»", ""));
    Run run = infer("--write");
    assertThat(Files.readString(file)).isEqualTo(marked.replaceAll("[«»]", ""));
    assertThat(run.status()).isEqualTo(0);
    assertThat(infer().out()).isEmpty();
    Run enforced = check(tree, "--names=off");
    assertThat(enforced.findings()).isEmpty();
    assertThat(enforced.status()).isEqualTo(0);
  }

  @Test
  void tagsGoIntoAwkwardPlaces() throws IOException {
    assertWrites(
        """
        package p;

        «import dev.plumbline.annotations.Si;
        import dev.plumbline.annotations.Unit;
        »import java.util.List;
        import java.util.Map;

        class A {
          «@Si("m") »double leftMeters, rightMeters;
          double topMeters, gain;
          private static final «@Unit("ft") »double[][] GRID_FEET = {{1}};
          «@Si("s") »long lapSeconds[];
          java.lang.«@Si("m") »Double boxedMeters;
          List<«@Si("m") »Double> legs = new java.util.ArrayList<>();
          Map<String, «@Si("m") »Double> named = new java.util.HashMap<>();
          int count;
          «@Si("s/s^2") »double drift; // s/s²
          private int order = 2;

          record Turn(«@Unit("deg") »double angleDegrees, int steps) {}

          static class Inner {
            /** @param wait in milliseconds */
            void pause(final «@Unit("ms") »long wait, «@Si("m") »double... stopsMeters) {}
          }

          private void add() {
            double localMeters = leftMeters;
            int maxDeg = 8;
            order = maxDeg;
            legs.add(localMeters);
            named.put("left", localMeters);
          }

          static «@Unit("$U") »double larger(«@Unit("$U") »double a, «@Unit("$U") »double b) {
            return a > b ? a : b;
          }

          static double wrapped(double turn) {
            return turn > Math.PI ? turn - 2 * Math.PI : turn;
          }
        }
        """);
  }

  @Test
  void aNameThatClashesIsWrittenInFull() throws IOException {
    write(tree, "p/Unit.java", "package p; class Unit {}");
    assertWrites(
        """
        package p;«

        import dev.plumbline.annotations.Si;»

        class A {
          «@dev.plumbline.annotations.Unit("ft") »double gapFeet;
          «@Si("m") »double gapMeters;
        }
        """);
  }

  @Test
  void conflictingEvidenceGetsNoTag() throws IOException {
    assertWrites(
        """
        package p;
        class A {
          /** In radians. */
          double yawDegrees;
          double lift(double pitchDegrees) { return Math.sin(pitchDegrees); }
        }
        """);
  }

  @Test
  void theCallersInSightDoNotFixAPublicParameter() throws IOException {
    assertWrites(
        """
        package p;
        public class A {
          public static void log(double value) { System.out.println(value); }
          public static boolean over(double value, double limit) { return value > limit; }
          void f(double any) { double gapMeters = 2; log(gapMeters); over(gapMeters, any); }
        }
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, CRLF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "ISO-8859-1, false, LF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF"
  })
  void onlyTheEditedSpansChange(String encoding, boolean mark, String ending) throws IOException {
    String marked =
        (mark ? "\uFEFF" : "")
            + "// Größe\npackage p;«\n\nimport dev.plumbline.annotations.Si;»\nclass A {\n\t/* é */ «@Si(\"m\") »double gapMeters;  \n}"
                .replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
    Charset charset = Charset.forName(encoding);
    Path file =
        Files.write(tree.resolve("A.java"), marked.replaceAll("«[^»]*»", "").getBytes(charset));
    assertThat(infer("--write").status()).isEqualTo(0);
    assertThat(Files.readAllBytes(file)).isEqualTo(marked.replaceAll("[«»]", "").getBytes(charset));
  }

  @Test
  void aStubTagsTheCodeWithoutTouchingIt(@TempDir Path elsewhere) throws IOException {
    String source =
        "package v; public class Winch { public Winch(double drumMeters) {} public void pay(double cableMeters, int[] n) {}"
            + " public static class Arm { public double reachMeters; } }";
    Path file = write(tree, "v/Winch.java", source);
    Path stub = elsewhere.resolve("winch.astub");
    assertThat(infer("--stub", stub.toString()).err()).contains("Tagged 3 places");
    assertThat(Files.readString(file)).isEqualTo(source);
    write(
        tree,
        "B.java",
        Run.IMPORTS
            + "class B { void f(v.Winch.Arm arm, @Unit(\"ft\") double x) {\nnew v.Winch(x)\n.pay(x, null);\narm.reachMeters = x; } }");
    assertThat(check(tree, "--names=off", "--stubs", stub.toString()).findings())
        .containsExactly(
            "B.java:2 error unit.mismatch",
            "B.java:3 error unit.mismatch",
            "B.java:4 error unit.mismatch");

    Files.writeString(stub, "// written by hand");
    assertThat(infer("--stub", stub.toString()).status()).isEqualTo(2);
    assertThat(Files.readString(stub)).isEqualTo("// written by hand");
  }

  @Test
  void aTypeThatFeedsAGeneratorIsLeftAlone() throws IOException {
    write(tree, "Echo.java", "record Echo(double rangeFeet) {}");
    write(tree, "Copy.java", "record Copy(double rangeFeet) {}");
    write(tree, "Sonar.java", Run.IMPORTS + "@Adapter interface Sonar { Copy copy(Echo echo); }");
    Run run = infer();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("generated adapter or codec: 3 files");
  }

  @Test
  void itSuggestsThePlacesThatReachFurthest() throws IOException {
    write(
        tree,
        "A.java",
        "class A { double first; double second;\n void set(double source) { first = source; second = first; } }");
    assertThat(infer().err())
        .containsMatch("again:\\R.*A.java:2:\\d+: 'source' reaches 2 untagged places");
  }
}
