package dev.plumbline.checker.internal.sources.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every shipped file is well formed and can be found through the index. */
class TagFilesTest {
  private static final Path FOLDER =
      Path.of("src/main/resources/dev/plumbline/checker/internal/sources/library");

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".tags"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void theIndexLeadsToEveryLineAndEveryLineCanBeRead(String file) {
    Map<String, List<TagLine>> classes = parse(file, TagFiles.read(file));
    assertThat(classes).isNotEmpty();
    classes.forEach(
        (name, lines) -> {
          assertWithMessage(name)
              .that(new TagFiles().linesOf(name))
              .containsAtLeastElementsIn(lines);
          lines.forEach(TagLine::validate);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "get",
        "get | m",
        "get | | metr",
        "get | m, furlong |",
        "get | = NO_SUCH_RULE",
        ".x | m colour=red"
      })
  void anErrorNamesItsLine(String line) {
    IllegalStateException error =
        assertThrows(
            IllegalStateException.class,
            () ->
                parse("a.tags", List.of("# A comment.", "[A]", line))
                    .get("A")
                    .forEach(TagLine::validate));
    assertThat(error).hasMessageThat().startsWith("a.tags:3: ");
  }

  private static Map<String, List<TagLine>> parse(String file, List<String> text) {
    Map<String, List<TagLine>> classes = new HashMap<>();
    TagFiles.parse(file, text, classes);
    return classes;
  }
}
