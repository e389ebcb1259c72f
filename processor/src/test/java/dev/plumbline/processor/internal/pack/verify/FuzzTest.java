package dev.plumbline.processor.internal.pack.verify;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.Pack;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.vectors.TestVector;
import dev.plumbline.processor.internal.pack.vectors.VectorFile;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged packs and bytes give the documented errors, and nothing else. */
class FuzzTest {
  private static final List<String> ODD =
      List.of(
          "null",
          "0",
          "1",
          "-1",
          "7",
          "64",
          "2147483647",
          "1e999",
          "0.5",
          "true",
          "[]",
          "{}",
          "\"\"",
          "\"NaN\"",
          "\"-Infinity\"",
          "\"1e300\"",
          "\"1e-300\"",
          "\"18446744073709551616\"");

  @TempDir static Path folder;
  private static Delivery delivery;

  private final Random random = new Random(19);

  @BeforeAll
  static void makePack() throws IOException {
    delivery = new Delivery(folder, List.of(Delivery.kitchenSink(), PackVectorsTest.framed()));
  }

  private byte[] damaged(byte[] bytes) {
    byte[] result =
        Arrays.copyOf(
            bytes, random.nextInt(4) > 0 ? bytes.length : random.nextInt(bytes.length + 9));
    for (int n = random.nextInt(3); n > 0 && result.length > 0; n--) {
      result[random.nextInt(result.length)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
    }
    return result;
  }

  @Test
  void theDecoderRefusesOnlyWhatTheGeneratedCodecRefuses() throws ReflectiveOperationException {
    Pack pack = Pack.read(folder);
    int refused = 0;
    for (MessageLayout layout : delivery.layouts) {
      PackType type = pack.message(layout.body().type().name());
      PackCodec codec = PackCodec.of(type.requireMessage());
      Codec<Object> generated = delivery.codec(layout);
      List<TestVector> vectors =
          VectorFile.of(type).vectors().stream().filter(v -> v.hex() != null).toList();
      for (int i = 0; i < 500; i++) {
        byte[] bytes = codec.seal(damaged(vectors.get(random.nextInt(vectors.size())).bytes()));
        String fault = codec.decode(bytes).fault();
        if (fault != null) {
          refused++;
          assertThat(fault).containsMatch("at byte \\d+: ");
          assertThrows(
              MalformedMessageException.class,
              () -> generated.decode(bytes),
              type.name() + " " + fault);
        }
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void aDamagedPackIsRefusedOrCanBeUsed() throws IOException {
    List<JsonElement> documents = new ArrayList<>();
    List<byte[]> samples = new ArrayList<>();
    for (PackType type : Pack.read(folder).messages()) {
      JsonObject document =
          JsonParser.parseString(Files.readString(Path.of(type.file()))).getAsJsonObject();
      document.getAsJsonObject("message").remove("example");
      documents.add(document);
      samples.add(VectorFile.of(type).vectors().get(0).bytes());
    }
    int read = 0;
    int rounds = Integer.getInteger("plumbline.fuzz", 500);
    for (int i = 0; i < rounds; i++) {
      JsonElement document = documents.get(i % documents.size()).deepCopy();
      damage(document);
      PackType type;
      try {
        type = PackType.read(JsonText.parse("x.json", document.toString()));
      } catch (PackException e) {
        assertThat(e).hasMessageThat().startsWith("x.json: ");
        continue;
      }
      if (type.message() != null) {
        read++;
        PackCodec.of(type.message()).decode(samples.get(i % samples.size()));
        VectorFile.make(type);
      }
    }
    assertThat(read).isIn(Range.open(rounds / 10, rounds));
  }

  /** Replaces some values by odd ones, or by those of the same key elsewhere. */
  private void damage(JsonElement document) {
    List<Map.Entry<String, JsonElement>> all = new ArrayList<>();
    gather(document, all);
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      Map.Entry<String, JsonElement> entry = all.get(random.nextInt(all.size()));
      List<JsonElement> alike =
          all.stream()
              .filter(each -> each.getKey().equals(entry.getKey()))
              .map(Map.Entry::getValue)
              .toList();
      entry.setValue(
          random.nextBoolean()
              ? alike.get(random.nextInt(alike.size())).deepCopy()
              : JsonParser.parseString(ODD.get(random.nextInt(ODD.size()))));
    }
  }

  private static void gather(JsonElement json, List<Map.Entry<String, JsonElement>> all) {
    if (json instanceof JsonObject object) {
      all.addAll(object.entrySet());
      object.asMap().values().forEach(each -> gather(each, all));
    } else if (json instanceof JsonArray array) {
      array.forEach(each -> gather(each, all));
    }
  }

  @Test
  void damagedTextIsRefusedOrRead() throws IOException {
    byte[] json = Files.readAllBytes(folder.resolve("framed.T.Line.json"));
    byte[] vectors = Files.readAllBytes(folder.resolve("framed.T.Line.vectors.jsonl"));
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      try {
        if (i % 2 == 0) {
          PackType.read(JsonText.parse("x", new String(damaged(json), UTF_8)));
        } else {
          VectorFile.parse("x", new String(damaged(vectors), UTF_8));
        }
      } catch (PackException e) {
        assertThat(e).hasMessageThat().startsWith("x:");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }
}
