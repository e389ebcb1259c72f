package dev.plumbline.processor.internal.pack.diff;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import dev.plumbline.processor.Build;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.wire.Codec;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the verdicts on random edits to what the generated codecs do with each other's bytes. */
class RandomEditsTest {
  private static final int EDITS = Integer.getInteger("plumbline.edits", 150);

  @TempDir Path folder;

  @Test
  void noEditThatMisreadsBytesIsCalledCompatible()
      throws IOException, ReflectiveOperationException {
    Random random = new Random(Long.getLong("plumbline.seed", 1));
    List<String> old = new ArrayList<>();
    List<String> now = new ArrayList<>();
    for (int i = 0; i < EDITS; i++) {
      RandomMessage message = new RandomMessage(random);
      old.add(message.declaration("M" + i));
      do {
        message.edit();
      } while (random.nextInt(8) == 0 || message.declaration("M" + i).equals(old.get(i)));
      now.add(message.declaration("M" + i));
    }
    Set<Integer> refused = new HashSet<>(refused(old));
    refused.addAll(refused(now));
    refused.forEach(i -> List.of(old, now).forEach(all -> all.set(i, "")));
    // Some declarations are refused, but each format and feature must be among the rest.
    for (String feature :
        List.of(
            "JAUS",
            "MAVLINK",
            "CDR",
            "ROS1",
            "WireFraming",
            "fallback",
            "range",
            "scale =",
            "fill = 255",
            "presenceBit",
            "extension",
            "bits")) {
      assertThat(String.join("\n", old)).contains(feature);
    }
    int[] tally = new int[3];
    try (URLClassLoader before = compile("old", old);
        URLClassLoader after = compile("new", now)) {
      Map<String, List<Change>> changes =
          PackDiff.of(Pack.read(folder.resolve("old")), Pack.read(folder.resolve("new")));
      for (int i = 0; i < EDITS; i++) {
        List<Change> found = changes.getOrDefault("T.M" + i, List.of());
        String report =
            old.get(i)
                + "\n"
                + now.get(i)
                + "\n"
                + found.stream().flatMap(each -> each.lines().stream()).collect(joining("\n"));
        assertThat(report).doesNotContain("no rule explains");
        for (Party party : refused.contains(i) ? List.<Party>of() : Party.WIRE) {
          Optional<String> fault =
              new Crossing(
                      codec(party.writer(before, after), i),
                      codec(party.reader(before, after), i),
                      random)
                  .fault(party == Party.NEW_BYTES);
          // A field that is replaced by one of the same place and type is taken to be renamed.
          boolean flagged =
              found.stream().anyMatch(change -> change.parties().contains(party))
                  || report.contains("if it is now another quantity");
          assertWithMessage("%s\n%s: %s", report, party, fault)
              .that(flagged || fault.isEmpty())
              .isTrue();
          tally[fault.isPresent() ? 0 : flagged ? 1 : 2]++;
        }
      }
    }
    System.out.printf(
        "misread and flagged: %d; flagged only: %d; compatible: %d%n",
        tally[0], tally[1], tally[2]);
    // Calling everything breaking would pass the check above.
    assertThat(tally[2]).isGreaterThan(tally[1]);
    assertThat(tally[0]).isGreaterThan(EDITS / 2);
  }

  /** The declarations that the processor refuses. Each is on the line of its index, plus 2. */
  private static List<Integer> refused(List<String> messages) {
    return Build.javac("-proc:only", "-Xmaxerrs", "99999")
        .compile(Build.source("T", Revision.IMPORTS + "class T {" + members(messages) + "}"))
        .errors()
        .stream()
        .map(error -> (int) error.getLineNumber() - 2)
        .toList();
  }

  private static String members(List<String> messages) {
    return RandomMessage.TYPES.replace('\n', ' ') + "\n" + String.join("\n", messages);
  }

  private URLClassLoader compile(String name, List<String> messages) throws IOException {
    Compilation compilation = Revision.pack(folder.resolve(name), members(messages));
    Path classes = Files.createDirectory(folder.resolve(name + "-classes"));
    for (JavaFileObject file : compilation.generatedFiles()) {
      try (InputStream in = file.openInputStream()) {
        Files.copy(in, classes.resolve(file.getName().replaceFirst(".*/", "")));
      }
    }
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
  }

  @SuppressWarnings("unchecked") // The codec is given only values of its own type.
  private static Codec<Object> codec(ClassLoader loader, int index)
      throws ReflectiveOperationException {
    var instance = loader.loadClass("T_M" + index + "Codec").getField("INSTANCE");
    instance.setAccessible(true);
    return (Codec<Object>) instance.get(null);
  }
}
