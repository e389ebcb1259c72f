package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.write;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.plumbline.checker.internal.options.CheckerOptions;
import dev.plumbline.checker.internal.options.NamesOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit of code that has no tags. */
class UntaggedTreeTest {
  @TempDir Path tree;

  /** Degrees go from a name in Z, through a field of M, to a sine in A. */
  private void writeChain() throws IOException {
    write(
        tree,
        "Z.java",
        "class Z { M m = new M();\n void aim(double yawDegrees) { m.set(yawDegrees); } }");
    write(
        tree,
        "M.java",
        "class M { private double held;\n void set(double v) { held = v; }\n double get() { return held; } }");
    write(tree, "A.java", "class A { double lift(M m) {\n return Math.sin(m.get()); } }");
  }

  @Test
  void unitsAreInferredAcrossFilesAndTheChainIsShown() throws IOException {
    writeChain();
    Run run = check(tree);
    assertThat(run.findings()).containsExactly("A.java:2 warning unit.mismatch");
    assertThat(run.out())
        .containsMatch(
            "(?s)Z.java:2: deg from the name 'yawDegrees'.*M.java:2: 'held' gets deg.*A.java:2: deg meets rad");
  }

  @Test
  void neitherBatchesNorTheOrderOfFilesChangeTheResults() throws IOException {
    writeChain();
    List<String> whole = audit(Long.MAX_VALUE, "A", "M", "Z");
    assertThat(whole).hasSize(1);
    assertThat(audit(Long.MAX_VALUE, "Z", "M", "A")).isEqualTo(whole);
    assertThat(audit(1, "A", "M", "Z")).isEqualTo(whole);
    assertThat(audit(1, "Z", "A", "M")).isEqualTo(whole);
  }

  private List<String> audit(long batch, String... classes) throws IOException {
    List<Path> files = List.of(classes).stream().map(name -> tree.resolve(name + ".java")).toList();
    Progress silent = new Progress(new PrintWriter(Writer.nullWriter()), false);
    Audit audit =
        new Audit(
                List.of(),
                List.of(),
                new CheckerOptions(NamesOption.WARN, List.of(), false),
                silent)
            .withBatchesOf(batch);
    return audit.run(LoadedTree.read(new SourceTree(files, List.of()), UTF_8)).results().stream()
        .map(result -> result.location() + result.problem() + result.steps())
        .toList();
  }

  @Test
  void helpersAndHoldersStayGeneric() throws IOException {
    write(
        tree,
        "A.java",
        """
        class A {
          static class Box { double value; Box(double value) { this.value = value; } }
          static double twice(double x) { return x + x; }
          double f(double aDegrees, double bRadians) {
            Box first = new Box(aDegrees);
            Box second = new Box(bRadians);
            double fine = Math.sin(second.value) + Math.toRadians(first.value) + Math.sin(twice(bRadians));
            return Math.sin(twice(aDegrees));
          }
        }
        """);
    assertThat(check(tree).findings()).containsExactly("A.java:8 warning unit.mismatch");
  }

  @Test
  void aLibraryNeedsNoJarAndAnUnknownArgumentKeepsTheResult() throws IOException {
    write(
        tree,
        "A.java",
        """
        import edu.wpi.first.math.geometry.Pose2d;
        class A {
          double f(Pose2d pose, org.absent.Gyro gyro) {
            double angleRadians = Math.toDegrees(gyro.read());
            double side = Math.sin(gyro.getYawDegrees());
            return Math.sin(pose.getRotation().getDegrees()) + Math.cos(pose.getRotation().getRadians());
          }
        }
        """);
    assertThat(check(tree).findings())
        .containsExactly(
            "A.java:4 warning unit.mismatch",
            "A.java:5 warning unit.mismatch",
            "A.java:6 warning unit.mismatch");
  }

  @Test
  void aNameThatItsInitializerContradictsIsReportedOnce() throws IOException {
    write(
        tree,
        "A.java",
        """
        class A {
          static final double TRIM_DEGREES = Math.toRadians(3);
          double f() { return Math.sin(TRIM_DEGREES) + Math.cos(TRIM_DEGREES); }
        }
        """);
    assertThat(check(tree).findings()).containsExactly("A.java:2 warning unit.mismatch");
  }

  @Test
  void aNumberIsHeldToTheUnitPrintedAfterIt() throws IOException {
    write(
        tree,
        "A.java",
        """
        class A {
          String right(long tookNanos) { return tookNanos / 1_000_000 + " ms"; }
          String wrong(long tookNanos) { return tookNanos / 1000 + " ms"; }
        }
        """);
    assertThat(check(tree).findings()).containsExactly("A.java:3 warning unit.factor");
  }

  @Test
  void aFractionOfADegreeMayWeighAHeight() throws IOException {
    write(
        tree,
        "A.java",
        """
        class A {
          private double between(double at, double lowMeters) {
            double heightMeters = (at - Math.floor(at)) * lowMeters;
            return heightMeters;
          }
          double f(double lonDegrees) { return between(lonDegrees, 3); }
        }
        """);
    assertThat(check(tree).findings()).isEmpty();
  }

  @Test
  void sarifHasWhatCodeScanningAsksFor() throws IOException {
    write(
        tree,
        "A.java",
        "class A { double f(double aDegrees) {\n return Math.sin(new double[] {aDegrees}[0]); } }");
    JsonObject run =
        JsonParser.parseString(check(tree, "--format=sarif").out())
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    JsonObject rule =
        run.getAsJsonObject("tool")
            .getAsJsonObject("driver")
            .getAsJsonArray("rules")
            .get(0)
            .getAsJsonObject();
    assertThat(rule.keySet()).containsAtLeast("fullDescription", "help");
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    assertThat(result.keySet()).containsAtLeast("partialFingerprints", "codeFlows", "fixes");
    assertThat(result.get("message").toString()).contains("{{aDegrees}}");
    assertThat(result.get("locations").toString()).contains("\"endLine\":2,\"endColumn\":44");
    assertThat(result.get("fixes").toString())
        .contains(
            "\"startLine\":2,\"startColumn\":18,\"endLine\":2,\"endColumn\":44},\"insertedContent\":{\"text\":\"Math.toRadians(new double[] {aDegrees}[0])\"");
  }
}
