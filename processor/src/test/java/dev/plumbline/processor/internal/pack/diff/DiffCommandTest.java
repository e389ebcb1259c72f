package dev.plumbline.processor.internal.pack.diff;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.testing.compile.JavaFileObjects;
import dev.plumbline.processor.Build;
import dev.plumbline.processor.internal.pack.diff.Revision.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  private static final String FIX =
      "/** %s */ @Message record Fix(@Wire(type = INT32, unit = \"%s\") @Si(\"m\") double height) {}";

  @TempDir Path old;
  @TempDir Path now;

  @Test
  void theExitCodeSaysWhetherAnythingBreaks() {
    Revision.pack(old, FIX.formatted("A fix.", "mm"));
    assertThat(Revision.diff(old, old)).isEqualTo(new Result(0, "No changes.\n", ""));
    Revision.pack(now, FIX.formatted("A position.", "mm"));
    assertThat(Revision.diff(old, now).status()).isEqualTo(0);
    Revision.pack(now, FIX.formatted("A position.", "cm"));
    String report =
        """
        T.Fix
          compatible  the description changes (prose only)
          BREAKING    height: the unit on the wire changes from mm to cm
                        breaks new receivers of old senders and stored bytes: 1 m reads as 10 m, 10 times too large
                        breaks old receivers of new senders: 10 m reads as 1 m, 10 times too small

        Changes: 1 breaking, 1 compatible.
        """;
    assertThat(Revision.diff(old, now)).isEqualTo(new Result(1, report, ""));
  }

  @Test
  void badUsageAndBadPacksAreTwo() throws IOException {
    Revision.pack(old, FIX.formatted("", "mm"));
    assertThat(Revision.diff(old).status()).isEqualTo(2);
    assertThat(Revision.diff(old, now.resolve("nowhere")).status()).isEqualTo(2);
    assertThat(Revision.diff(now, old).status()).isEqualTo(2);
    Files.writeString(now.resolve("T.Fix.json"), "{\"schema\": ");
    Result result = Revision.diff(old, now);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("T.Fix.json: not valid JSON");
  }

  @Test
  void aDifferenceThatNoRuleExplainsBreaks() throws IOException {
    Revision.pack(old, FIX.formatted("", "mm"));
    List<Consumer<JsonObject>> edits =
        List.of(
            message -> message.addProperty("scrambled", true),
            message -> message.addProperty("size", 5),
            message -> message.addProperty("fingerprint", "0123456789abcdef"),
            message ->
                message.getAsJsonArray("fields").get(0).getAsJsonObject().addProperty("offset", 1));
    for (Consumer<JsonObject> edit : edits) {
      JsonObject json =
          JsonParser.parseString(Files.readString(old.resolve("T.Fix.json"))).getAsJsonObject();
      edit.accept(json.getAsJsonObject("message"));
      Files.writeString(now.resolve("T.Fix.json"), json.toString());
      Result result = Revision.diff(old, now);
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out()).contains("so it counts as breaking");
    }
  }

  @Test
  void aDamagedPackNeverCrashesIt() throws IOException {
    Revision.pack(
        old,
        """
        enum E {A, B} record P(@Wire(type = UINT8, bits = "0-3") E e, @Wire(type = UINT8, bits = "4") boolean b) {}
        @StandardInterface @Message(prefix = "T") @WireFraming(sync = "S", lengthAt = 1, checksumFrom = 1, length = UINT8, checksum = "xor") @PresenceVector(UINT8)
        record M(
            @Wire(type = UINT8, unit = "cm", range = "0..2 m", unknown = "255") Optional<@Si("m") Double> x,
            @Wire(presenceBit = 0, type = INT8, scaled = {0, 1}) OptionalDouble y,
            Set<E> flags, byte n, @Wire(countedBy = "n") List<P> all, @Wire(count = UINT8, reserved = 1) String text) {}
        """);
    List<String> lines = Files.readAllLines(old.resolve("T.M.json"));
    List<String> values =
        Stream.concat(
                Stream.of("0", "-1", "2147483647", "\"\"", "\"NaN\"", "null"),
                lines.stream()
                    .filter(line -> line.matches(".*: [^\\[{]*,"))
                    .map(line -> line.replaceAll(".*?: (.*),", "$1")))
            .distinct()
            .toList();
    Random random = new Random(1);
    Set<Integer> statuses = new HashSet<>();
    for (int i = 0; i < 400; i++) {
      List<String> damaged = new ArrayList<>(lines);
      for (int n = 0; n < 2; n++) {
        int at = random.nextInt(lines.size());
        damaged.set(
            at,
            lines
                .get(at)
                .replaceFirst(
                    "(?<=\": )[^\\[{]*(?=,$)",
                    Matcher.quoteReplacement(values.get(random.nextInt(values.size())))));
      }
      Files.write(now.resolve("T.M.json"), damaged);
      Result result = i % 2 == 0 ? Revision.diff(old, now) : Revision.diff(now, old);
      assertThat(result.err()).doesNotContain("\tat ");
      statuses.add(result.status());
    }
    assertThat(statuses).containsExactly(0, 1, 2);
  }

  /** The stored files are what release 0.1.0 wrote for the source beside them. */
  @Test
  void aPackOfTheFirstReleaseShowsNoChange() throws IOException {
    Path stored = Path.of("src/test/resources/pack-0.1.0");
    assertThat(
            Build.javac("-Aplumbline.pack=" + now)
                .compile(
                    JavaFileObjects.forSourceString(
                        "Old", Files.readString(stored.resolve("Old.java"))))
                .errors())
        .isEmpty();
    assertThat(Revision.diff(stored, now)).isEqualTo(new Result(0, "No changes.\n", ""));
    assertThat(Revision.diff(now, stored).out()).isEqualTo("No changes.\n");
  }
}
