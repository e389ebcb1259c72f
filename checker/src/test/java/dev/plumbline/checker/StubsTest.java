package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stub files tag a library that was compiled without tags. */
class StubsTest {
  private static final Path CASES = Path.of("src/test/resources/stubs");
  private static final String HEAD = "import dev.plumbline.annotations.*;\npackage com.vendor;\n";
  private static final String MOVE = HEAD + "class Drive { void move(@Unit(\"µm\") double d); }\n";
  private static final String MISTAKE =
      "class A { void f(com.vendor.Drive drive, @Unit(\"ft\") double ft) { drive.move(ft); } }";
  private static final String CAUGHT = "Snippet.java:1 error unit.mismatch";

  @TempDir static Path library;
  @TempDir Path folder;

  @BeforeAll
  static void compileLibrary() throws IOException {
    Javac.save(Javac.checking().compile(Javac.sourcesIn(CASES.resolve("lib"))), library);
  }

  @Test
  void everyFormOfDeclarationCarriesItsTags() throws IOException {
    List<JavaFileObject> sources = Javac.sourcesIn(CASES);
    assertThat(Javac.diagnostics(compile(CASES.resolve("vendor.astub"), sources)))
        .containsExactlyElementsIn(Javac.marks(sources));
    assertThat(Javac.diagnostics(Javac.checking(library).compile(sources))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          void move(@Si("m") double d)            | stub.syntax   | expected
          void move(@Si("m" double d);            | stub.syntax   | expected
          void move(@Unit("metr") double d);      | stub.unit     | metr
          void move(@Si("ft") double d);          | stub.unit     | write @Unit("ft")
          void move(@Frame(Frames.WW) double d);  | stub.constant | Frames.WW
          void move(@Frame(W) double d);          | stub.constant | constant W
          void move(@SI("m") double d);           | stub.tag      | write @Si
          void move(@Si double d);                | stub.tag      | wrong elements
          void move(@Si(1) double d);             | stub.tag      | takes a string
          void move(@Maps(to = "a") double d);    | stub.tag      | from =
          void move(@Frame(" ") double d);        | stub.tag      | blank
          void move(@Si("m") @Si("s") double d);  | stub.tag      | two units
          void mvoe(@Si("m") double d);           | stub.member   | no method mvoe(double)
          void move(@Si("m") float d);            | stub.member   | move(double), move(double,double)
          void stamp(Date d, @Si("s") long t);    | stub.member   | full names
          Drive(@Si("m") int d);                  | stub.member   | no constructor Drive(int)
          @Si("m") double track;                  | stub.member   | no field track
          @Si("m") int hashCode();                | stub.member   | tag it in java.lang.Object
          @Si("m") void move(double d);           | stub.member   | no result
          List<@Si("m") Double> odometer();       | stub.member   | which is double
          class Tyre { @Si("m") double radius; }  | stub.member   | no class Tyre
          """)
  void aBrokenMemberIsAnErrorOnItsLine(String member, String key, String words) throws IOException {
    Path stub = write("a.astub", HEAD + "class Drive {\n" + member + "\n}\n");
    Compilation compilation = compile(stub, "class A {}");
    assertThat(Javac.diagnostics(compilation)).containsExactly(stub + ":4 error " + key);
    assertThat(compilation.errors().get(0).getMessage(Locale.ROOT)).contains(words);
  }

  @Test
  void aTagMustBeImported() throws IOException {
    Path stub =
        write("a.astub", "package com.vendor;\nclass Drive {\n@Si(\"m\") double wheelbase;}");
    assertThat(check(stub)).containsExactly(stub + ":3 error stub.tag");
  }

  @Test
  void anUnclosedClassIsASyntaxError() throws IOException {
    Path stub = write("a.astub", HEAD + "class Drive {\n@Si(\"m\") double wheelbase;");
    assertThat(check(stub)).containsExactly(stub + ":4 error stub.syntax");
  }

  @Test
  void theTagsOfAnAbsentClassAreStillChecked() throws IOException {
    Path stub =
        write("a.astub", HEAD + "class No {\n@Si(\"ft\") int a;\n@Kind(Kinds.LAT) int b;\n}");
    assertThat(check(stub))
        .containsExactly(stub + ":4 error stub.unit", stub + ":5 error stub.constant");
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    Path stub = write("a.astub", HEAD + "class Drive { " + "List<".repeat(200_000));
    assertThat(check(stub)).containsExactly(stub + ":1 error stub.syntax");
  }

  @Test
  void aMissingFileIsAnError() {
    Compilation compilation = compile(folder.resolve("gone.astub"), "class A {}");
    assertThat(Javac.diagnostics(compilation)).containsExactly(":-1 error stub.file");
    assertThat(compilation.errors().get(0).getMessage(Locale.ROOT)).contains("gone.astub");
  }

  @Test
  void aPathThatHoldsNothingGetsAWarning() throws IOException {
    assertThat(check(folder)).containsExactly(":-1 warning stub.file");
    for (String text : List.of("", "\uFEFF\r\n", "// to do\n/* class Drive {} */")) {
      assertThat(check(write("a.astub", text))).containsExactly(":-1 warning stub.file");
    }
  }

  @Test
  void otherCheckersStubsAreLeftAlone() throws IOException {
    write("a.astub", "package com.vendor; class Drive { @Nullable gone( }");
    write(
        "b.astub",
        "import org.other.Unit; package com.vendor; class Drive { @Unit(\"x y\") int gone; }");
    write("c.astub", MOVE);
    write("notes.txt", "@Si(");
    assertThat(check(folder)).containsExactly(CAUGHT);
  }

  @Test
  void theLastStubOfAMemberCounts() throws IOException {
    Path microns = write("with space/deep/a.astub", MOVE);
    Path feet = write("b.astub", MOVE.replace("µm", "ft"));
    assertThat(check(feet + File.pathSeparator + folder.resolve("with space")))
        .containsExactly(CAUGHT);
    assertThat(check(microns + File.pathSeparator + feet + File.pathSeparator)).isEmpty();
  }

  @Test
  void stubsMayComeInAJar() throws IOException {
    Path jar = folder.resolve("stubs.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("vendor/a.astub"));
      out.write(MOVE.getBytes(UTF_8));
    }
    assertThat(check(jar)).containsExactly(CAUGHT);
  }

  @Test
  void filesWorkAsPeopleSaveThem() throws IOException {
    Path stub = folder.resolve("a.astub");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + MOVE.replace("\n", "\r\n")).getBytes(UTF_8),
            ("// old Mac\n" + MOVE).replace('\n', '\r').getBytes(UTF_8),
            ("\uFEFF" + MOVE).getBytes(UTF_16LE),
            ("// 90°\n" + MOVE.replace('µ', 'u')).getBytes(ISO_8859_1))) {
      assertThat(check(Files.write(stub, bytes))).containsExactly(CAUGHT);
    }
    assertThat(check(Files.write(stub, MOVE.getBytes(ISO_8859_1))))
        .containsExactly(stub + ":3 error stub.file");
    assertThat(check(Files.write(stub, MOVE.getBytes(UTF_16LE))))
        .containsExactly(":-1 error stub.file");
  }

  @Test
  void aStubReplacesShippedTagsButNotWrittenOnes() throws IOException {
    Path stub =
        write(
            "a.astub",
            """
            import dev.plumbline.annotations.Unit;
            class A { @Unit("ft") double own; }
            package java.lang;
            class Math { double sin(@Unit("deg") double a); }
            """);
    String code =
        "class A { @Si(\"m\") double own; void f(@Unit(\"deg\") double a, @Si(\"m\") double m) {"
            + " Math.sin(a); own = m; } }";
    assertThat(Javac.diagnostics(compile(stub, code))).isEmpty();
  }

  @Test
  void theManualsStubWorks() throws IOException {
    Matcher block =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/stubs.md")));
    assertThat(block.find()).isTrue();
    assertThat(check(write("a.astub", block.group(1)))).containsExactly(CAUGHT);
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> check(Object stubs) {
    return Javac.diagnostics(compile(stubs, MISTAKE));
  }

  private static Compilation compile(Object stubs, String code) {
    return compile(stubs, List.of(Javac.snippet(code)));
  }

  private static Compilation compile(Object stubs, List<JavaFileObject> sources) {
    return Javac.checking(library).withOptions("-Astubs=" + stubs).compile(sources);
  }
}
