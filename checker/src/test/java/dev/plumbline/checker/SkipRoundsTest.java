package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command-line javac runs no rounds where there is nothing to generate, and loses nothing. */
class SkipRoundsTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String WRONG = " @Si(\"m\") double f(@Si(\"s\") double t) { return t; } ";
  private static final String MISMATCH = "[unit.mismatch]";

  /** Only a round looks for annotations that no processor claims. */
  private static final String OF_A_ROUND = "No processor claimed";

  @TempDir Path folder;

  @Test
  void checksWithoutARound() throws IOException {
    Path source = source("A", "@interface Own {} @Own class A {" + WRONG + "}");
    String output = javac("-Xlint:processing", source);
    assertThat(output).contains(MISMATCH);
    assertThat(output).doesNotContain(OF_A_ROUND);
    assertThat(javac("-Xlint:processing", "-XprintRounds", source)).contains(OF_A_ROUND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"contract", "rules", "java"})
  void printsWhatTheRoundsWould(String cases) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-Xmaxerrs", 9999));
    try (Stream<Path> files = Files.walk(CasesTest.CASES.resolve(cases))) {
      files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(arguments::add);
    }
    String output = javac(arguments.toArray());
    assertThat(output).contains(MISMATCH);
    arguments.add("-XprintRounds");
    assertThat(javac(arguments.toArray())).endsWith(output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { int f( }",
        "class A extends Missing {}",
        "class A {} class A {}",
        "class A { int i = \"\"; }",
        "@Deprecated(since = 1) class A {}",
        "class A { java.util.List raw; java.security.AccessController removed; }",
        "/** @deprecated no more */ class Old {} class A extends Old {}"
      })
  void printsOfUntaggedCodeWhatPlainJavacDoes(String code) throws IOException {
    Path source = source("A", code);
    String plain = javac("-Xlint:all,-path", "-proc:none", source);
    assertThat(plain).contains("A.java:1:");
    assertThat(javac("-Xlint:all,-path", source)).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@Adapter", "@dev.plumbline.annotations.Adapter"})
  void generatesForANestedTypeInALaterFile(String annotation) throws IOException {
    String method = "@Si(\"m\") double of(@Unit(\"ft\") double ft);";
    Path adapter = source("B", "class B { " + annotation + " interface Feet { " + method + " } }");
    assertThat(javac(source("A", "class A {}"), adapter)).isEmpty();
    assertThat(written()).contains("B_FeetImpl.class");
  }

  @Test
  void thePackStillReadsComments() throws IOException {
    Path source =
        source("A", "/** Keel depth. */ @StandardInterface interface A { @Si(\"m\") double f(); }");
    assertThat(javac("-Aplumbline.pack=" + folder.resolve("pack"), source)).isEmpty();
    assertThat(Files.readString(folder.resolve("pack/A.html"))).contains("Keel depth.");
  }

  @Test
  void aMisspeltOptionIsStillReported() throws IOException {
    assertThat(javac("-Aplumbline.name=warn", source("A", "class A {}")))
        .contains("not recognized by any processor: '[plumbline.name]'");
  }

  @Test
  void theCheckersOptionsApply() throws IOException {
    Path source = source("A", "class A {" + WRONG + "}");
    assertThat(javac("-Awarns", source)).contains("warning: " + MISMATCH);
    assertThat(javac("-Aplumbline.names=loud", source)).contains("[checker.option]");
  }

  @Test
  void processingOnlyWritesNoClass() throws IOException {
    assertThat(javac("-proc:only", source("A", "class A {}"))).isEmpty();
    assertThat(written()).doesNotContain("A.class");
  }

  @Test
  void aProcessorThatCannotBeLoadedIsJavacsToReport() throws IOException {
    Path source = source("A", "class A {}");
    String named = javac("-processor", CheckerProcessor.class.getName() + ",no.Such", source);
    assertThat(named).contains("error: Annotation processor 'no.Such' not found");

    Path services = Files.createDirectories(folder.resolve("broken/META-INF/services"));
    Files.writeString(services.resolve("javax.annotation.processing.Processor"), "no.Such\n");
    String path = CLASS_PATH + File.pathSeparator + folder.resolve("broken");
    String discovered = javac("-processorpath", path, source);
    assertThat(discovered).contains("error: Bad service configuration file");
    assertThat(discovered).doesNotContain("\tat ");
  }

  private Path source(String name, String code) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), Javac.IMPORTS + code);
  }

  private List<String> written() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private String javac(Object... more) {
    List<String> arguments =
        new ArrayList<>(
            List.of("-d", folder.toString(), "-cp", CLASS_PATH, "-processorpath", CLASS_PATH));
    Stream.of(more).map(Object::toString).forEach(arguments::add);
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int unused =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    return output.toString();
  }
}
