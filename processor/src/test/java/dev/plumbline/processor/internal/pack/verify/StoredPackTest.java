package dev.plumbline.processor.internal.pack.verify;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.diff.DiffCommand;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/**
 * A pack that was handed over keeps its fingerprints, its bytes and its vectors. The stored files
 * are what the first release with vectors wrote for the source beside them: never regenerate them.
 */
class StoredPackTest {
  private static final Path STORED = Path.of("src/test/resources/pack-with-vectors");

  @TempDir static Path folder;
  private static Delivery delivery;

  @BeforeAll
  static void makePack() throws IOException {
    String source = Files.readString(STORED.resolve("Receiver.java"));
    delivery =
        new Delivery(folder, List.of(JavaFileObjects.forSourceString("stored.Receiver", source)));
  }

  private static List<String> fingerprints(Path json) throws IOException {
    return Pattern.compile("\"fingerprint\": \"\\p{XDigit}{16}\"")
        .matcher(Files.readString(json))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".Fix", ".Status", ".Summed", ".Xored", ".Height", ".Rate"})
  void aDeclarationKeepsItsFingerprint(String member) throws IOException {
    String file = "stored.Receiver" + member + ".json";
    List<String> stored = fingerprints(STORED.resolve(file));
    assertThat(stored).isNotEmpty();
    assertThat(fingerprints(folder.resolve(file))).isEqualTo(stored);
  }

  @Test
  void diffShowsNoChange() {
    StringWriter text = new StringWriter();
    new CommandLine(new DiffCommand())
        .setOut(new PrintWriter(text, true))
        .execute(STORED.toString(), folder.toString());
    assertThat(text.toString().strip()).isEqualTo("No changes.");
  }

  @Test
  void theCodecsPassTheStoredVectors() {
    Pack pack = Pack.read(STORED);
    assertThat(delivery.layouts).hasSize(6);
    for (MessageLayout layout : delivery.layouts) {
      PackType type = pack.message(layout.body().type().name());
      Verdict verdict =
          Judge.judge(
              type.requireMessage(), VectorFile.of(type), new GeneratedCodec(delivery, layout));
      assertThat(verdict.findings()).isEmpty();
      assertThat(verdict.checks()).isGreaterThan(0);
    }
  }
}
