package dev.plumbline.checker;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The broken code in the manual gets the errors it is marked with, and the fixed code none. */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```java (broken|fixed)\n(.*?)```");

  private static final Pattern QUOTE =
      Pattern.compile("(?s)```text\n(\\[[^`]*?)\n```\n\n```java broken\n(.*?)```");

  @TestFactory
  List<DynamicTest> blocksCompileAsMarked() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (Matcher block = BLOCK.matcher(text); block.find(); ) {
        boolean broken = block.group(1).equals("broken");
        JavaFileObject source = Javac.snippet(block.group(2));
        long line = text.substring(0, block.end(1)).lines().count();
        tests.add(
            dynamicTest(
                page.getFileName() + ":" + line,
                () -> {
                  List<String> marks = Javac.marks(List.of(source));
                  assertThat(marks.isEmpty()).isEqualTo(!broken);
                  assertThat(Javac.diagnostics(Javac.checking().compile(source)))
                      .containsExactlyElementsIn(marks);
                }));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void everyCheckerKeyHasBrokenAndFixedCode() throws IOException {
    Set<String> shown = new TreeSet<>();
    for (String entry :
        Files.readString(ROOT.resolve("docs/diagnostics.md")).split("\n### `", -1)) {
      String key = entry.substring(0, Math.max(0, entry.indexOf('`')));
      if (entry.contains("// error: " + key + "\n") && entry.contains("```java fixed")) {
        shown.add(key);
      }
    }
    assertThat(shown)
        .containsAtLeast(
            "unit.mismatch",
            "unit.factor",
            "unit.invalid",
            "unit.not.si",
            "frame.mismatch",
            "frame.invalid",
            "epoch.mismatch",
            "epoch.sum",
            "epoch.invalid",
            "kind.mismatch",
            "kind.invalid",
            "untagged.value",
            "interface.nonstandard");
  }

  @TestFactory
  List<DynamicTest> quotedMessagesAreTheOnesPrinted() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (Matcher quote = QUOTE.matcher(Files.readString(page)); quote.find(); ) {
        String message = quote.group(1);
        String code = quote.group(2);
        tests.add(
            dynamicTest(
                message.substring(0, message.indexOf(' ')),
                () ->
                    assertThat(Javac.check(code).errors().get(0).getMessage(Locale.ROOT))
                        .isEqualTo(message)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }
}
