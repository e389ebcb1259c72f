package dev.plumbline.processor.pack;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.message.c.Delivery;
import dev.plumbline.processor.internal.message.c.RandomValues;
import dev.plumbline.processor.internal.message.c.Values;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.pack.JsonText;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.PackType;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pack's JSON is enough to read what the codecs write. */
class JsonDecoderTest {
  @TempDir Path folder;

  @Test
  void givesTheLimitThatUnknownTakesOutOfTheRange() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            @Message record Coolant(
                @Wire(type = UINT8, unit = "degC", scaled = {-40, 215}, unknown = "255") @Si("degC") double heat) {}
            """);
    assertThat(codec(pack.json("Coolant")).decode(new byte[] {(byte) 130}).values().toString())
        .isEqualTo("{\"heat\":90}");
    assertThat(Pack.at(pack.json("Coolant"), "message/fields/heat/wireRange/max")).isEqualTo("214");
    assertThat(pack.html("Coolant")).contains("lo = -40 and hi = 215");
  }

  @Test
  void describesAHeadingThatWraps() throws IOException {
    Pack pack =
        Pack.of(
            folder,
            """
            @Message record Course(@Wire(type = UINT16, unit = "0.01 deg") @Si("rad") @Kind("HEADING") double a) {}
            """);
    assertThat(Pack.table(pack.json("Course"), "message/fields", "wrap/from", "wrap/to"))
        .containsExactly("36000 0");
    assertThat(pack.html("Course")).contains("raw 36000 is sent as 0");
  }

  @Test
  void agreesWithTheCodecsOnEveryKindOfFieldAndFormat() throws Exception {
    List<JavaFileObject> sources = Delivery.interop();
    sources.add(Delivery.kitchenSink());
    Delivery delivery = new Delivery(folder, sources);
    Set<String> seen = new HashSet<>();
    for (MessageLayout layout : delivery.layouts) {
      String name = layout.body().type().name();
      if (name.contains(".rrfc4.Pose2D")) {
        continue; // Its constructor wraps the angle that was sent.
      }
      JsonObject json =
          JsonParser.parseString(Files.readString(folder.resolve(name + ".json")))
              .getAsJsonObject();
      assertWithMessage("messages of %s", name).that(compare(delivery, layout, json)).isAtLeast(5);
      seen.add(Pack.at(json, "message/format").toUpperCase(Locale.ROOT));
      for (String key : List.of("role", "wireType", "length/by")) {
        Pack.table(json, "message/fields", key)
            .forEach(each -> seen.add(each.toUpperCase(Locale.ROOT)));
      }
    }
    for (Set<? extends Enum<?>> all :
        List.<Set<? extends Enum<?>>>of(
            EnumSet.allOf(WireFormat.class),
            EnumSet.allOf(Row.Role.class),
            // A pack describes CHAR as the uint8 that it travels as.
            EnumSet.complementOf(EnumSet.of(WireType.INFERRED, WireType.CHAR)))) {
      assertThat(seen).containsAtLeastElementsIn(all.stream().map(Enum::name).toList());
    }
    assertThat(seen).containsAtLeast("FIXED", "FIELD", "NUL");
  }

  private static PackCodec codec(JsonObject json) {
    return PackCodec.of(PackType.read(JsonText.parse("test", json.toString())).requireMessage());
  }

  /** Returns how many random messages could be sent. */
  private static int compare(Delivery delivery, MessageLayout layout, JsonObject json)
      throws ReflectiveOperationException {
    Codec<Object> codec = delivery.codec(layout);
    RandomValues values = new RandomValues(delivery, layout.format(), new Random(8));
    PackCodec fromJson = codec(json);
    int sent = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes;
      Object message;
      try {
        bytes = codec.encode(values.make(layout.body(), Map.of()));
        message = codec.decode(bytes);
      } catch (InvocationTargetException | RuntimeException e) {
        if (e instanceof InvocationTargetException
            || e instanceof IllegalArgumentException
            || e instanceof MalformedMessageException) {
          continue;
        }
        throw e;
      }
      sent++;
      Reading reading = fromJson.decode(bytes);
      assertWithMessage(layout.name()).that(reading.fault()).isNull();
      agree(layout.name(), layout.body(), message, reading.values());
      assertPlaces(fromJson.message(), reading, bytes.length);
    }
    return sent;
  }

  /** The reader goes by sizes alone, so it can check the stated offsets. It must use every byte. */
  private static void assertPlaces(PackMessage message, Reading reading, int sent) {
    int end = 0;
    for (Reading.Piece piece : reading.pieces()) {
      PackField field = piece.field();
      end = piece.offset() + piece.size();
      if (piece.part() == Reading.Part.VALUE
          && field.offset() != null
          && !piece.path().contains("[")) {
        assertWithMessage("the end of %s in %s", piece.path(), message.name())
            .that(field.offset() + field.size())
            .isEqualTo(end);
      }
    }
    assertWithMessage("the bytes read of %s", message.name())
        .that(end)
        .isEqualTo(message.format() == WireFormat.MAVLINK ? message.size() : sent);
  }

  private static void agree(String path, Shape shape, Object java, JsonElement read) {
    if (shape instanceof Shape.IfPresent optional) {
      agree(path, optional.present(), Values.content(java, optional.absence()), read);
    } else if (shape instanceof Shape.OrUnknown optional) {
      agree(path, optional.known(), Values.content(java, optional.absence()), read);
    } else if (java == null || read.isJsonNull()) {
      assertWithMessage(path)
          .that(read.isJsonNull() || read.toString().equals("\"NaN\""))
          .isEqualTo(java == null);
    } else if (shape instanceof Shape.Struct struct) {
      for (Field field : struct.fields()) {
        String name = field.name();
        agree(
            path + "." + name,
            field.shape(),
            Values.component(java, name),
            read.getAsJsonObject().get(name));
      }
    } else if (shape instanceof Shape.Sequence sequence) {
      List<?> items = Values.items(java);
      assertWithMessage(path).that(read.getAsJsonArray().asList()).hasSize(items.size());
      for (int i = 0; i < items.size(); i++) {
        agree(path + "[]", sequence.element(), items.get(i), read.getAsJsonArray().get(i));
      }
    } else if (shape instanceof Shape.Quantity number) {
      near(path, number, (Number) java, read.getAsNumber());
    } else if (java instanceof Set<?> flags) {
      assertWithMessage(path)
          .that(read.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList())
          .containsExactlyElementsIn(flags.stream().map(flag -> ((Enum<?>) flag).name()).toList());
    } else {
      assertWithMessage(path)
          .that(read)
          .isEqualTo(
              java instanceof Boolean truth
                  ? new JsonPrimitive(truth)
                  : new JsonPrimitive(java instanceof Enum<?> code ? code.name() : (String) java));
    }
  }

  /** The codec rounds to the record's type, and the reader does not. */
  private static void near(String path, Shape.Quantity number, Number java, Number read) {
    boolean whole = number.primitive().isInteger();
    if (whole && read instanceof BigInteger) {
      long exact = java instanceof Byte ? read.byteValue() : read.longValue();
      assertWithMessage(path).that(exact).isEqualTo(java.longValue());
      return;
    }
    double expected = java.doubleValue();
    if (!Double.isFinite(expected)) {
      assertWithMessage(path).that(read.doubleValue()).isEqualTo(expected);
      return;
    }
    if (number.read() != null && expected == 0 && read.doubleValue() > number.read().least() / 2) {
      expected = number.read().least();
    }
    double size = Math.abs(expected) + Math.abs(number.fromWire().offset().doubleValue());
    size += number.limits() == null ? 0 : number.limits().hi() - number.limits().lo();
    double rounding = whole ? 0.5 : java instanceof Float ? Math.ulp((float) expected) : 0;
    assertWithMessage(path).that(read.doubleValue()).isWithin(rounding + size * 1e-14).of(expected);
  }
}
