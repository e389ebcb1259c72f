package dev.plumbline.interop.ros;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.plumbline.interop.testing.Fuzz;
import dev.plumbline.interop.testing.JsonVectors;
import dev.plumbline.interop.testing.Records;
import dev.plumbline.wire.Codec;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@Tag("vectors")
class RosVectorsTest {
  @TestFactory
  Stream<DynamicTest> ros1() {
    return JsonVectors.read("ros1.jsonl").stream()
        .map(
            line ->
                dynamicTest(
                    line.get("id").getAsString(), () -> bothWays(codec(line), line, "hex")));
  }

  @TestFactory
  Stream<DynamicTest> ros2() {
    return JsonVectors.read("ros2-cdr.jsonl").stream()
        .map(line -> dynamicTest(line.get("id").getAsString(), () -> cdr(codec(line), line)));
  }

  @Test
  void damagedMessagesAreRefusedCleanly() throws Exception {
    Map<Codec<?>, List<byte[]>> seeds = new HashMap<>();
    for (String file : List.of("ros1.jsonl", "ros2-cdr.jsonl")) {
      for (JsonObject line : JsonVectors.read(file)) {
        for (String key : line.has("hex") ? List.of("hex") : List.of("hex_le", "hex_be")) {
          seeds
              .computeIfAbsent(codec(line), unused -> new ArrayList<>())
              .add(JsonVectors.bytes(line, key));
        }
      }
    }
    assertThat(seeds).isNotEmpty();
    seeds.forEach((codec, bytes) -> assertThat(Fuzz.decoder(codec, bytes)).isGreaterThan(0));
  }

  private static <T> T bothWays(Codec<T> codec, JsonObject line, String key) {
    T message = Records.build(codec.type(), line.getAsJsonObject("fields"));
    byte[] bytes = JsonVectors.bytes(line, key);
    assertThat(codec.name()).isEqualTo(line.get("type").getAsString());
    assertThat(codec.encode(message)).isEqualTo(bytes);
    assertThat(codec.decode(bytes)).isEqualTo(message);
    assertThat(codec.decode(bytes).hashCode()).isEqualTo(message.hashCode());
    return message;
  }

  private static <T> void cdr(Codec<T> codec, JsonObject line) throws Exception {
    T message = bothWays(codec, line, "hex_le");
    Object big =
        generated(line)
            .getMethod("encode", codec.type(), ByteOrder.class)
            .invoke(null, message, ByteOrder.BIG_ENDIAN);
    assertThat((byte[]) big).isEqualTo(JsonVectors.bytes(line, "hex_be"));
    for (String key : List.of("hex_le", "hex_be")) {
      byte[] bytes = JsonVectors.bytes(line, key);
      assertThat(codec.decode(bytes)).isEqualTo(message);
      int padding = -bytes.length & 3;
      byte[] padded = Arrays.copyOf(bytes, bytes.length + padding);
      assertThat(codec.decode(padded)).isEqualTo(message);
      padded[3] = (byte) padding;
      assertThat(codec.decode(padded)).isEqualTo(message);
    }
  }

  private static Codec<?> codec(JsonObject line) throws Exception {
    return (Codec<?>) generated(line).getField("INSTANCE").get(null);
  }

  private static Class<?> generated(JsonObject line) throws Exception {
    String[] type = line.get("type").getAsString().split("/", -1);
    return Class.forName(
        "dev.plumbline.interop.ros" + (type.length - 1) + "." + type[type.length - 1] + "Codec");
  }
}
