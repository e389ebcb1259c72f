package dev.plumbline.checker.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.checker.internal.cli.Run.check;
import static dev.plumbline.checker.internal.cli.Run.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final String MISTAKE = "y = Math.sin(aDegrees);\n";

  @TempDir Path tree;

  private Path source(String name, String statements) throws IOException {
    return write(
        tree, name, "class A { double y; void f(double aDegrees) {\n" + statements + "} }");
  }

  private Run against() {
    return check(tree, "--baseline", tree.resolve("known.json").toString());
  }

  @Test
  void onlyNewFindingsFailAfterCodeMoves() throws IOException {
    Path first = source("A.java", MISTAKE);
    assertThat(check(tree, "--write-baseline", tree.resolve("known.json").toString()).status())
        .isEqualTo(0);
    Files.delete(first);
    source("moved/A.java", "\r\n\r\n\t" + MISTAKE);
    assertThat(against().status()).isEqualTo(0);

    source("moved/A.java", "y = Math.cos(aDegrees);\n" + MISTAKE + MISTAKE);
    assertThat(against().findings())
        .containsExactly("A.java:2 warning unit.mismatch", "A.java:4 warning unit.mismatch");
    assertThat(against().status()).isEqualTo(1);
  }

  /** Users keep such files, so this text must never change. Here it is as Notepad saves it. */
  @Test
  void versionOneOpens() throws IOException {
    source("A.java", MISTAKE);
    String stored =
        "\uFEFF{\"version\": 1,\r\n\"findings\": [{\"file\": \"A.java\", \"key\": \"unit.mismatch\", \"fingerprint\": \"88134415a50e2695\"}]}";
    Files.writeString(tree.resolve("known.json"), stored, StandardCharsets.UTF_16LE);
    assertThat(against().status()).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"version\": 1",
        "{\"version\": 2, \"findings\": []}",
        "{\"version\": 1, \"findings\": [{}]}"
      })
  void anythingElseIsRefusedByName(String text) throws IOException {
    source("A.java", MISTAKE);
    write(tree, "known.json", text);
    Run run = against();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("known.json");
  }
}
