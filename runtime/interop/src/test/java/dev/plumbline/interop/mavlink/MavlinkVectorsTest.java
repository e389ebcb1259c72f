package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.plumbline.interop.testing.Allocations;
import dev.plumbline.interop.testing.Fuzz;
import dev.plumbline.interop.testing.JsonVectors;
import dev.plumbline.interop.testing.Records;
import dev.plumbline.wire.MavlinkCodec;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@Tag("vectors")
class MavlinkVectorsTest {
  private static final double DEGREE = Math.PI / 180;

  /** One count in SI units, for the integers that are held as doubles. */
  private static double count(String field) {
    return switch (field) {
      case "lat", "lon" -> 1e-7 * DEGREE;
      case "hdgAcc" -> 1e-5 * DEGREE;
      case "cog", "hdg" -> 0.01 * DEGREE;
      case "eph", "epv", "vel", "vx", "vy", "vz" -> 0.01;
      case "alt", "relativeAlt", "altEllipsoid", "hAcc", "vAcc", "velAcc" -> 0.001;
      default -> throw new AssertionError(field);
    };
  }

  private final List<JsonObject> lines = JsonVectors.read("mavlink.jsonl");

  @TestFactory
  Stream<DynamicTest> frames() {
    return lines.stream()
        .map(line -> dynamicTest(line.get("id").getAsString(), () -> bothWays(codec(line), line)));
  }

  @Test
  void damagedPayloadsAndFramesAreRefusedCleanly() {
    List<byte[]> frames = lines.stream().map(line -> JsonVectors.bytes(line, "hex")).toList();
    assertThat(Fuzz.decoder("frames", MavlinkDialect.COMMON::decode, frames)).isGreaterThan(0);
    MavlinkVerifier verifier = new MavlinkVerifier(new byte[32], Instant.EPOCH);
    assertThat(
            Fuzz.decoder("signed frames", in -> MavlinkDialect.COMMON.decode(in, verifier), frames))
        .isGreaterThan(0);
    // Any bytes are a payload of these messages.
    lines.stream()
        .map(MavlinkVectorsTest::codec)
        .distinct()
        .forEach(codec -> assertThat(Fuzz.decoder(codec, frames)).isEqualTo(0));
  }

  @Test
  void encodingAllocatesNothing() {
    Map<MavlinkCodec<?>, JsonObject> firsts = new HashMap<>();
    lines.forEach(line -> firsts.putIfAbsent(codec(line), line));
    assertThat(firsts).isNotEmpty();
    firsts.forEach(MavlinkVectorsTest::allocatesNothing);
  }

  private static <T> void allocatesNothing(MavlinkCodec<T> codec, JsonObject line) {
    T message = message(codec, line);
    Allocations.assertNone(codec.name(), out -> codec.encode(message, out));
    for (MavlinkVersion version : MavlinkVersion.values()) {
      MavlinkHeader header = new MavlinkHeader(version, 0, 1, 1);
      Allocations.assertNone(
          codec.name() + " in a frame", out -> MavlinkFrames.encode(header, codec, message, out));
    }
  }

  private static <T> void bothWays(MavlinkCodec<T> codec, JsonObject line) throws Exception {
    assertThat(codec.name()).isEqualTo(line.get("type").getAsString());
    assertThat(codec.crcExtra()).isEqualTo(line.get("crc_extra").getAsInt());
    MavlinkHeader header =
        new MavlinkHeader(
            MavlinkVersion.valueOf("V" + line.get("version")),
            line.get("seq").getAsInt(),
            line.get("sysid").getAsInt(),
            line.get("compid").getAsInt());
    byte[] bytes = JsonVectors.bytes(line, "hex");
    ByteBuffer in = ByteBuffer.wrap(bytes);
    MavlinkFrame<T> frame = MavlinkFrames.decode(codec, in);
    assertThat(in.remaining()).isEqualTo(0);
    assertThat(frame.header()).isEqualTo(header);
    assertThat(codec.decode(JsonVectors.bytes(line, "payload_hex"))).isEqualTo(frame.message());
    T message = message(codec, line);
    for (RecordComponent part : codec.type().getRecordComponents()) {
      Object actual = part.getAccessor().invoke(frame.message());
      Object expected = part.getAccessor().invoke(message);
      if (expected instanceof Double scaled && !scaled.isNaN()) {
        assertWithMessage(part.getName())
            .that((Double) actual)
            .isWithin(4 * Math.ulp(scaled))
            .of(scaled);
      } else {
        assertWithMessage(part.getName()).that(actual).isEqualTo(expected);
      }
    }
    for (T sent : List.of(message, frame.message())) {
      if (line.has("signing")) {
        signed(
            line.getAsJsonObject("signing"),
            bytes,
            frame,
            signer -> signer.encode(header, codec, sent));
      } else {
        assertThat(frame.signature()).isEmpty();
        assertThat(MavlinkFrames.encode(header, codec, sent)).isEqualTo(bytes);
      }
    }
  }

  private static void signed(
      JsonObject signing,
      byte[] bytes,
      MavlinkFrame<?> frame,
      Function<MavlinkSigner, byte[]> encode) {
    byte[] key = JsonVectors.bytes(signing, "key_hex");
    int link = signing.get("link_id").getAsInt();
    long timestamp = signing.get("timestamp").getAsLong();
    Instant now =
        Instant.ofEpochSecond(1_420_070_400 + timestamp / 100_000, timestamp % 100_000 * 10_000);
    assertThat(frame.signature()).hasValue(new MavlinkSignature(link, timestamp));
    assertThat(encode.apply(new MavlinkSigner(key, link, () -> now))).isEqualTo(bytes);
    assertThat(MavlinkDialect.COMMON.decode(ByteBuffer.wrap(bytes), new MavlinkVerifier(key, now)))
        .isEqualTo(frame);
  }

  private static MavlinkCodec<?> codec(JsonObject line) {
    return MavlinkDialect.COMMON.find(line.get("msgid").getAsInt());
  }

  private static <T> T message(MavlinkCodec<T> codec, JsonObject line) {
    return Records.build(codec.type(), line.getAsJsonObject("fields"), MavlinkVectorsTest::value);
  }

  private static Object value(RecordComponent part, JsonElement json) {
    if (json == null) { // an extension, in MAVLink 1
      return Records.value(
          part.getType(),
          com.google.gson.JsonParser.parseString(part.getType().isArray() ? "[0,0,0,0]" : "0"));
    }
    if (part.getType() == OptionalInt.class) {
      return json.getAsInt() == 255 ? OptionalInt.empty() : OptionalInt.of(json.getAsInt());
    }
    if (part.getType() == double.class) {
      boolean unknown =
          json.getAsLong() == 65535
              && Set.of("eph", "epv", "vel", "cog", "hdg").contains(part.getName());
      return unknown ? Double.NaN : json.getAsLong() * count(part.getName());
    }
    return Records.value(part.getType(), json);
  }
}
