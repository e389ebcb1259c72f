package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.IMPORTS;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.mistaken;
import static dev.plumbline.checker.internal.cli.Run.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.checker.internal.fix.EncodedText;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trees and files as they are delivered. */
class TreeTest {
  private static final String DEGREES =
      IMPORTS + "class A {\r\ndouble f(@Unit(\"°\") double x) {\r\nreturn Math.sin(x);\r\n}}";

  @TempDir Path tree;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-8, false",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void unicodeNeedsNoOption(String encoding, boolean marked) throws IOException {
    Files.write(tree.resolve("A.java"), ((marked ? "\uFEFF" : "") + DEGREES).getBytes(encoding));
    Run run = check(tree);
    assertThat(run.findings()).containsExactly("A.java:3 error unit.mismatch");
    assertThat(run.out()).doesNotContain("note:");
  }

  @Test
  void codePageMattersOnlyWhereItChangesTheCode() throws IOException {
    Files.writeString(tree.resolve("A.java"), DEGREES, ISO_8859_1);
    assertThat(check(tree, "--encoding=windows-1252").findings())
        .containsExactly("A.java:3 error unit.mismatch");
    assertThat(check(tree).status()).isEqualTo(3);

    Files.writeString(tree.resolve("A.java"), "// café\nclass A {}", ISO_8859_1);
    Run run = check(tree);
    assertThat(run.status()).isEqualTo(0);
    assertThat(run.out()).contains("A.java:1:7: note: has bytes that are not UTF-8");
  }

  @Test
  void eachModuleSeesItsOwnDuplicateAndTheSharedCode() throws IOException {
    write(
        tree,
        "lib/q/Convert.java",
        "package q; "
            + IMPORTS
            + "@Adapter public interface Convert { @Si(\"m\") double of(@Unit(\"ft\") double x); }");
    write(
        tree,
        "lib/q/Wheel.java",
        "package q; " + IMPORTS + "public class Wheel { public static @Si(\"m\") double size; }");
    for (String unit : List.of("m", "ft")) {
      String head = "package p; " + IMPORTS;
      String tag = "@Unit(\"" + unit + "\") double";
      write(tree, unit + "/main/module-info.java", "module " + unit + " { requires absent; }");
      write(tree, unit + "/main/p/Robot.java", head + "class Robot { static " + tag + " size; }");
      write(
          tree,
          unit + "/test/p/In_" + unit + ".java",
          (head + "class In_" + unit + " { " + tag + " own = Robot.size;\n")
              + (tag + " shared = q.Wheel.size;\n")
              + (tag + " made = new q.ConvertImpl().of(1); }"));
    }
    Run run = check(tree);
    assertThat(run.findings())
        .containsExactly("In_ft.java:2 error unit.mismatch", "In_ft.java:3 error unit.mismatch");
    assertThat(run.out()).containsMatch("Files: 6 checked\\R");
  }

  @Test
  void copiesInOneFolderAreBothChecked() throws IOException {
    write(tree, "A.java", mistaken("A"));
    write(tree, "A copy.JAVA", mistaken("A"));
    assertThat(check(tree).out()).contains("Findings: 2 errors");
  }

  @Test
  void largeTreeIsSplitIntoRunsThatSeeItAll() {
    List<ParsedFile> files =
        Stream.of("A", "B", "C")
            .map(
                name -> {
                  Location file = Location.of(name, URI.create("file:///" + name + ".java"));
                  return new ParsedFile(
                      new Source(
                          file,
                          Path.of(name),
                          new EncodedText(new byte[10], StandardCharsets.UTF_8)),
                      "",
                      List.of(name),
                      List.of());
                })
            .toList();
    List<Batch> batches = Batch.plan(files, 20);
    assertThat(batches.stream().map(Batch::files).toList())
        .containsExactly(files.subList(0, 2), files.subList(2, 3));
    assertThat(batches.get(1).visible().keySet()).containsExactly("A", "B", "C");
  }

  @Test
  void linksBuildOutputAndExcludes() throws IOException {
    write(tree, "pom.xml", "");
    write(tree, "src/target/A.java", mistaken("A"));
    write(tree, "src/test/B.java", mistaken("B"));
    write(tree, "src/CTest.java", mistaken("CTest"));
    write(tree, "target/D.java", mistaken("D"));
    Files.createSymbolicLink(tree.resolve("src/loop"), tree);
    Files.createSymbolicLink(tree.resolve("alias"), tree.resolve("src/target"));
    Files.createSymbolicLink(tree.resolve("Gone.java"), tree.resolve("nowhere"));
    Run run = check(tree, "--exclude=src/test", "--exclude=*Test.java");
    assertThat(run.findings()).containsExactly("A.java:1 error unit.mismatch");
    assertThat(run.out()).contains("/src/target/A.java");
    assertThat(run.out()).contains("/target/: note: left out");
    assertThat(run.out()).contains("Gone.java: note: not checked");
    assertThat(check(tree.resolve("target")).findings()).hasSize(1);
  }

  @Test
  void classpathGivesTagsButRunsNothingAndNothingIsWritten(@TempDir Path library)
      throws IOException {
    Path marker = library.resolve("ran");
    Path plugin =
        write(
            library,
            "Lib.java",
            IMPORTS
                + """
                public class Lib implements com.sun.source.util.Plugin {
                  public static @Unit("ft") double height;
                  public Lib() { new java.io.File("%s").mkdir(); }
                  public String getName() { return "Lib"; }
                  public boolean autoStart() { return true; }
                  public void init(com.sun.source.util.JavacTask task, String... arguments) {}
                }
                """
                    .formatted(marker.toString().replace('\\', '/')));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", plugin.toString()))
        .isEqualTo(0);
    write(library, "META-INF/services/com.sun.source.util.Plugin", "Lib");
    write(library, "META-INF/services/javax.annotation.processing.Processor", "Lib");
    Path source =
        write(
            tree,
            "A.java",
            IMPORTS
                + "@Adapter interface A { @Si(\"m\") double H = Lib.height;"
                + " @Si(\"m\") double of(@Unit(\"ft\") double x); }");
    assertThat(check(tree, "--classpath", library.toString()).findings())
        .containsExactly("A.java:1 error unit.mismatch");
    assertThat(Files.exists(marker)).isFalse();
    try (Stream<Path> files = Files.list(tree)) {
      assertThat(files.toList()).containsExactly(source);
    }
  }
}
