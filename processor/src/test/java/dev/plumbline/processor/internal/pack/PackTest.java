package dev.plumbline.processor.internal.pack;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.processor.internal.pack.FieldValues.Conversion;
import dev.plumbline.processor.internal.pack.FieldValues.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading packs, starting from those that release 0.1.0 wrote. */
class PackTest {
  static final Path STORED = Path.of("../conformance/compat/stored/pack");

  @TempDir Path folder;

  private static PackMessage stored(String name) {
    return Pack.read(STORED).types().stream()
        .filter(type -> type.name().equals("compat.Msg." + name))
        .findFirst()
        .orElseThrow()
        .message();
  }

  @Test
  void nestsFieldsAndJoinsCountsToThem() {
    List<PackField> fields = stored("Scan2").fields();
    assertThat(fields.stream().map(PackField::name))
        .containsExactly("(encapsulation)", "flag", "frame", "ranges", "spots", "pair")
        .inOrder();
    assertThat(fields.get(4).length().count().label()).isEqualTo("uint32");
    assertThat(fields.get(4).children().get(0).children().stream().map(PackField::path))
        .containsExactly("spots[].x", "spots[].y");
  }

  @Test
  void worksOutWhatTheFirstReleaseLeftOut() {
    assertThat(stored("Fix").fields().get(0).hex()).isEqualTo("4658");
    assertThat(stored("Fix").fields().get(2).values().conversion())
        .isEqualTo(new Conversion(0.1, 0));
    assertThat(stored("Dive").fields().get(2).values().limits()).isEqualTo(new Limits(-180, 180));
  }

  @Test
  void takesAByteOrderMarkAndPassesOverOtherJson() throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        "\uFEFF" + Files.readString(STORED.resolve("compat.Adapters.Winch.json")));
    Files.writeString(folder.resolve("b.json"), "{\"schema\": \"other\", \"version\": 9}");
    Files.writeString(folder.resolve("c.json"), "[]");
    List<PackType> types = Pack.read(folder).types();
    assertThat(types).hasSize(1);
    assertThat(types.get(0).api().members().get(1).parameters().get(0).unit()).isEqualTo("rad/s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1 | "version": 2 | a.json: version: this release reads version 1, not 2
          "int32"      | "int33"      | a.json: message.fields[1].wireType: expected one of
          "minSize"    | "other"      | a.json: message.minSize: is missing
          "minSize"    | "size"       | a.json: the key $.message.size is given twice
          "bits": 12   | "bits": 13   | bits: expected a whole number from 1 to 12, but found 13
          "FIX",       | "FIX"        | a.json: not valid JSON at line
          plumbline.   | other.       | not a pack
          """)
  void namesTheFileAndTheKey(String good, String bad, String error) throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        Files.readString(STORED.resolve("compat.Msg.Fix.json")).replace(good, bad));
    assertThat(assertThrows(PackException.class, () -> Pack.read(folder)))
        .hasMessageThat()
        .contains(error);
  }

  @Test
  void refusesWhatIsTooDeepOrTooLarge() throws IOException {
    Map<String, String> errors =
        Map.of(
            "[".repeat(100_000),
            "nested more than 64 deep",
            "[" + "0,".repeat(JsonText.MAX_VALUES) + "0]",
            "more than 1000000 values",
            " ".repeat(JsonText.MAX_BYTES + 1),
            "over 16 MiB");
    for (Map.Entry<String, String> each : errors.entrySet()) {
      Files.writeString(folder.resolve("a.json"), each.getKey());
      assertThat(assertThrows(PackException.class, () -> Pack.read(folder)))
          .hasMessageThat()
          .contains(each.getValue());
    }
  }
}
