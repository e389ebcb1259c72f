package dev.plumbline.processor.internal.pack.diff;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.plumbline.processor.internal.pack.Pack;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The verdict and the words for each edit in {@code edits.txt}. */
class EditsTest {
  @TestFactory
  Stream<DynamicTest> edits(@TempDir Path folder) throws IOException {
    List<List<String>> cases;
    try (InputStream in = EditsTest.class.getResourceAsStream("edits.txt")) {
      cases =
          Stream.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R"))
              .skip(1)
              .map(each -> each.lines().toList())
              .toList();
    }
    for (int side = 1; side <= 2; side++) {
      StringBuilder members = new StringBuilder();
      for (int i = 0; i < cases.size(); i++) {
        members.append(
            "static class C%s { %s }\n"
                .formatted(i, cases.get(i).get(0).replaceAll("«(.*?)¦(.*?)»", "$" + side)));
      }
      Revision.pack(folder.resolve("pack" + side), members.toString());
    }
    Pack old = Pack.read(folder.resolve("pack1"));
    Pack now = Pack.read(folder.resolve("pack2"));
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    cases.get(i).get(0), () -> check(cases.get(i), only(old, i), only(now, i))));
  }

  private static Pack only(Pack pack, int index) {
    return new Pack(
        pack.folder(),
        pack.types().stream().filter(type -> type.name().startsWith("T.C" + index + ".")).toList());
  }

  private static void check(List<String> lines, Pack old, Pack now) {
    List<Change> changes = PackDiff.of(old, now).values().stream().flatMap(List::stream).toList();
    String report =
        changes.stream().flatMap(change -> change.lines().stream()).collect(joining("\n"));
    String broken =
        changes.stream()
            .flatMap(change -> change.parties().stream())
            .distinct()
            .sorted()
            .map(Party::name)
            .collect(joining(" "));
    assertWithMessage("%s\n%s", lines.get(0), report)
        .that(changes.isEmpty() ? "same" : broken.isEmpty() ? "nobody" : broken)
        .isEqualTo(lines.get(1));
    assertThat(report).doesNotContain("no rule explains");
    lines.stream().skip(2).forEach(words -> assertThat(report).contains(words));
  }
}
