package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the checker sits in a build: start-up, class files, packages and size. */
class BuildTest {
  private static final String WRONG =
      "class A { @Si(\"m\") double f(@Unit(\"ft\") double ft) { return ft; } }";

  @Test
  void classFilesAreTheSameAsWithoutIt() throws IOException {
    List<JavaFileObject> sources =
        Javac.sourcesIn(CasesTest.CASES.resolve("java")).stream()
            .filter(source -> !source.getName().equals("FromJars.java"))
            .toList();
    Map<String, String> plain =
        classes(Compiler.javac().withOptions("-proc:none", "-g").compile(sources));
    Compilation checked = Javac.checking().withOptions("-Awarns", "-g").compile(sources);
    assertThat(checked.warnings()).isNotEmpty();
    assertThat(plain).isNotEmpty();
    assertThat(classes(checked)).isEqualTo(plain);
  }

  private static Map<String, String> classes(Compilation compilation) throws IOException {
    Map<String, String> classes = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      try (InputStream bytes = file.openInputStream()) {
        classes.put(file.getName(), Base64.getEncoder().encodeToString(bytes.readAllBytes()));
      }
    }
    return classes;
  }

  @Test
  void strictPackageCountsFromSourceAndFromItsClassFile(@TempDir Path classes) throws IOException {
    JavaFileObject info =
        JavaFileObjects.forSourceString(
            "p.package-info", "@dev.plumbline.annotations.Strict package p;");
    JavaFileObject code =
        JavaFileObjects.forSourceString(
            "p.A",
            "package p; " + Javac.IMPORTS + "class A { @Si(\"m\") double f() { return 3; } }");
    List<String> expected = List.of("p/A.java:1 error untagged.value");
    assertThat(Javac.diagnostics(Javac.checking().compile(code))).isEmpty();
    assertThat(Javac.diagnostics(Javac.checking().compile(code, info))).isEqualTo(expected);
    Javac.save(Javac.checking().compile(info), classes);
    assertThat(Javac.diagnostics(Javac.checking(classes).compile(code))).isEqualTo(expected);
  }

  @Test
  void codeThatNeverNamesATagIsCheckedAgainstClassFiles(@TempDir Path classes) throws IOException {
    String library =
        "public class Lib { public static @Unit(\"deg\") double heading() { return 0; } }";
    Javac.save(
        Javac.checking()
            .compile(
                JavaFileObjects.forSourceString("Lib", Javac.IMPORTS + library),
                JavaFileObjects.forSourceString(
                    "p.package-info", "@dev.plumbline.annotations.Strict package p;")),
        classes);
    JavaFileObject first = JavaFileObjects.forSourceString("A", "class A {}");
    JavaFileObject user =
        JavaFileObjects.forSourceString("B", "class B { double x = Math.sin(Lib.heading()); }");
    assertThat(Javac.diagnostics(Javac.checking(classes).compile(first, user)))
        .containsExactly("B.java:1 error unit.mismatch");
    JavaFileObject strict =
        JavaFileObjects.forSourceString(
            "p.C",
            "package p; class C { void f() throws Exception { Thread.sleep(System.nanoTime()); } }");
    assertThat(Javac.diagnostics(Javac.checking(classes).compile(strict)))
        .containsExactly("p/C.java:1 error unit.mismatch");
  }

  @Test
  void unitTextHasLimits() {
    String longest = "m" + " ".repeat(254) + "m";
    String deepest = "(".repeat(16) + "m" + ")".repeat(16);
    String fields = "class A {\n@Unit(\"%s\") double a;\n@Unit(\"%s\") double b;\n}";
    assertThat(Javac.check(fields.formatted(longest, deepest))).succeeded();
    assertThat(Javac.diagnostics(Javac.check(fields.formatted(longest + "m", "(" + deepest + ")"))))
        .containsExactly("Snippet.java:2 error unit.invalid", "Snippet.java:3 error unit.invalid");
  }

  @Test
  void longExpressionsAndDeepLoopsAreCheckedToTheEnd() {
    StringBuilder loops = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      loops.append("double s%d = 0; while (m > %d) { s%d += m; ".formatted(i, i, i));
    }
    Compilation result =
        Javac.check(
            """
            class A { void f(@Si("m") double m, @Si("s") double t) {
              double sum = m %s + t;
              @Si("s") double scaled = m %s;
              %s m = t; %s
            } }
            """
                .formatted(
                    "+ 2 * m ".repeat(200), "* 2 * 3 / 7 ".repeat(70), loops, "}".repeat(40)));
    assertThat(Javac.diagnostics(result))
        .containsExactly(
            "Snippet.java:2 error unit.mismatch",
            "Snippet.java:3 error unit.mismatch",
            "Snippet.java:4 error unit.mismatch");
  }

  @Test
  void startsInAPlainJavacWithNoFlags(@TempDir Path folder) throws Exception {
    assertThat(javac(folder, List.of())).contains("error: [unit.mismatch]");
  }

  @Test
  void flagsThatARefusalPrintsAreEnough(@TempDir Path folder) throws Exception {
    // Without the module that holds Unsafe, the packages cannot be opened from inside.
    List<String> flags =
        new ArrayList<>(List.of("-J--limit-modules=jdk.compiler,jdk.zipfs,java.management"));
    String refusal = javac(folder, flags);
    assertThat(refusal).contains("error: [checker.access]");
    assertThat(refusal).contains("1 error");
    Pattern.compile("-J--add-opens\\S+")
        .matcher(refusal)
        .results()
        .map(MatchResult::group)
        .forEach(flags::add);
    assertThat(javac(folder, flags)).contains("error: [unit.mismatch]");
  }

  private static String javac(Path folder, List<String> flags) throws Exception {
    Path source = Files.writeString(folder.resolve("A.java"), Javac.IMPORTS + WRONG);
    String classPath = System.getProperty("java.class.path");
    List<String> command = new ArrayList<>(flags);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-cp", classPath, "-processorpath", classPath, source.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (InputStream output = process.getInputStream()) {
      return new String(output.readAllBytes(), UTF_8);
    }
  }
}
