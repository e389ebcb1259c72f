package dev.plumbline.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pins the Java, C and JSON that the processor writes for one adapter and one message of each
 * format. It shows that the output has changed, not that it is right: other tests check that
 * against outside vectors. After an intended change, run it with {@code -Dplumbline.golden=rewrite}
 * and review the diff.
 */
class GoldenFilesTest {
  private static final Path INPUT = Path.of("src/test/resources/golden/input");
  private static final Path EXPECTED = INPUT.resolveSibling("expected");

  /** The part of a C header that is copied from the processor's resources. */
  private static final String C_SUPPORT = "(?s)(/\\* ---- Support[^\n]*\n).*?(?=/\\* ---- )";

  @Test
  void generatedFilesAreUnchanged(@TempDir Path folder) throws IOException {
    Map<String, String> generated = generate(folder);
    if ("rewrite".equals(System.getProperty("plumbline.golden"))) {
      rewrite(generated);
    }
    assertThat(generated.keySet())
        .containsExactlyElementsIn(
            list(EXPECTED).stream().map(file -> file.getFileName().toString()).toList());
    for (Map.Entry<String, String> file : generated.entrySet()) {
      assertWithMessage("%s (-Dplumbline.golden=rewrite accepts the change)", file.getKey())
          .that(file.getValue())
          .isEqualTo(Files.readString(EXPECTED.resolve(file.getKey())).replace("\r\n", "\n"));
    }
  }

  private static Map<String, String> generate(Path folder) throws IOException {
    List<String> sources = list(INPUT).stream().map(Path::toString).toList();
    Compilers.Output output = Compilers.JAVAC.compile(folder, List.of(), sources);
    assertWithMessage("%s", output.log()).that(output.succeeded()).isTrue();
    Map<String, String> files = new TreeMap<>(output.files());
    files.keySet().removeIf(name -> !name.matches(".*\\.(java|h|json)"));
    files.replaceAll(
        (name, text) -> text.replace("\r\n", "\n").replaceFirst(C_SUPPORT, "$1\n/* ... */\n\n"));
    return files;
  }

  private static void rewrite(Map<String, String> generated) throws IOException {
    for (Path stale : list(Files.createDirectories(EXPECTED))) {
      Files.delete(stale);
    }
    for (Map.Entry<String, String> file : generated.entrySet()) {
      Files.writeString(EXPECTED.resolve(file.getKey()), file.getValue());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
