package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every .tags file that ships fits the real classes, or says what it was read against. */
class RealJarsTest {
  private static final Path FOLDER =
      Path.of("src/main/resources/dev/plumbline/checker/internal/sources/library");

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".tags"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void fitsTheRealClasses(String file) throws IOException {
    assertThat(TagFileAudit.faults(file, Files.readAllLines(FOLDER.resolve(file)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "getTimes | | ms; no such member",
        "setTime/2 | ms |; no such member",
        "after#1 | ms |; no such member",
        ".fastTime | ms; no such member",
        "usually after | ms |; parameter 1 cannot be ms",
        "setTime | ms, ms |; parameter 2 cannot be ms",
        "setTime | unit $U |; parameter 1 cannot be unit $U",
        "toInstant | | ms; the result cannot be ms",
        "getTime | | array ms; the result cannot be array ms",
        "toInstant | | | ms unless set; the result cannot be ms",
        "toInstant | | -> Date; the result is java.time.Instant",
        "toInstant | | -> this; the result is java.time.Instant",
        "extends | Calendar; does not extend Calendar",
        "[Dates]; no class Dates"
      })
  void aWrongLineIsFound(String line, String fault) throws IOException {
    List<String> faults =
        TagFileAudit.faults("jdk-more.tags", List.of("package java.util", "[Date]", line));
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0)).endsWith(fault);
  }

  @Test
  void anotherVersionsLinesEndAtTheNextHeading() throws IOException {
    List<String> lines =
        List.of("[java.util.Date]", "# read against: 99", "a | | s", "[java.util.Date]", "b | | s");
    assertThat(TagFileAudit.faults("jdk-more.tags", lines))
        .containsExactly("5: java.util.Date b: no such member");
  }

  @Test
  void aFileMustNameItsSource() throws IOException {
    assertThat(TagFileAudit.faults("a.tags", List.of("[a.B]"))).hasSize(1);
    assertThat(TagFileAudit.faults("a.tags", List.of("# read against: 1", "[a.B]"))).isEmpty();
    assertThrows(IOException.class, () -> TagFileAudit.faults("a.tags", List.of("# jar: a:b:1")));
  }
}
