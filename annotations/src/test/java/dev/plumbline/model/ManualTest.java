package dev.plumbline.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Kinds;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's tables of units, frames, epochs and kinds against what is shipped. */
class ManualTest {
  private static final Path UNITS = Path.of("src/main/resources/dev/plumbline/model/units.txt");
  private static final Pattern ZERO = Pattern.compile("zero=(\\S+)");

  @Test
  void listsEveryUnitWithItsNamesAndNotes() throws IOException {
    List<List<String>> shipped =
        Files.readAllLines(UNITS).stream()
            .filter(line -> !line.startsWith("#") && !line.isBlank())
            .map(line -> cells(line.replace("~", "")))
            .map(row -> List.of(row.get(0), row.get(1), notes(row.get(3))))
            .toList();

    assertThat(unitRows().stream().map(row -> List.of(row.get(0), row.get(1), row.get(3))).toList())
        .containsExactlyElementsIn(shipped)
        .inOrder();
  }

  @Test
  void givesEachUnitItsSize() throws IOException {
    for (List<String> row : unitRows()) {
      String symbol = row.get(0).split(" ", -1)[0];
      String definition =
          row.get(2)
              .replace("base unit", symbol)
              .replace("2π", Double.toString(2 * Math.PI))
              .replace("π", Double.toString(Math.PI))
              .replaceFirst("^([\\d.]+/\\d+) ", "$1*");
      Measure unit = Measure.parse(symbol);
      Measure stated = Measure.parse(definition);

      assertEquals(unit.dimension(), stated.dimension(), symbol);
      assertEquals(1, stated.factor().doubleValue() / unit.factor().doubleValue(), 1e-14, symbol);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Frames.class, Epochs.class, Kinds.class})
  void listsEveryConstant(Class<?> constants) throws IOException {
    String section = section("## " + constants.getSimpleName());
    for (Field constant : constants.getFields()) {
      assertWithMessage(constant.getName()).that(section).contains("`" + constant.getName() + "`");
    }
  }

  /** Symbols, names, definition and notes. */
  private static List<List<String>> unitRows() throws IOException {
    return section("### The unit table")
        .lines()
        .filter(line -> line.startsWith("| `"))
        .map(line -> cells(line.substring(1).replace("`", "")))
        .toList();
  }

  private static String notes(String flags) {
    List<String> set = List.of(flags.split(" ", -1));
    List<String> notes = new ArrayList<>();
    if (set.contains("si")) {
      notes.add("SI");
    }
    if (set.contains("bare")) {
      notes.add("no prefix");
    }
    if (set.contains("difference")) {
      notes.add("a difference");
    }
    Matcher zero = ZERO.matcher(flags);
    if (zero.find()) {
      notes.add("absolute zero is −" + zero.group(1));
    }
    return String.join(", ", notes);
  }

  private static List<String> cells(String line) {
    return Stream.of(line.split("\\|", -1)).map(String::strip).toList();
  }

  private static String section(String heading) throws IOException {
    String page = Files.readString(Path.of("../docs/tags.md"));
    int start = page.indexOf("\n" + heading + "\n");
    assertWithMessage(heading).that(start).isAtLeast(0);
    return page.substring(start, page.indexOf("\n## ", start + 1));
  }
}
