package dev.plumbline.processor.message;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.processor.Build;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the codecs of random ROS messages with an encoder that pads before every number. */
class RandomLayoutsTest {
  private static final int MESSAGES = 40;
  private final Random random = new Random(4);
  private final ByteBuffer expected = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
  private boolean cdr;

  @ParameterizedTest
  @ValueSource(strings = {"CDR", "ROS1"})
  void agreesWithAPlainEncoder(String format) throws ReflectiveOperationException {
    cdr = format.equals("CDR");
    Build build = Build.of(Build.source("T", "class T { " + declarations(format) + "}"));
    for (int i = 0; i < 5 * MESSAGES; i++) {
      Class<?> type = build.loadClass("T$M" + i % MESSAGES);
      expected.clear().put(cdr ? new byte[] {0, 1, 0, 0} : new byte[0]);
      Record value = (Record) make(type, 0);
      byte[] bytes = Arrays.copyOf(expected.array(), expected.position());
      Messages.travels(value, HexFormat.of().formatHex(bytes));
      Codec<Object> codec = Messages.codec(type);
      byte[] cut = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      assertThrows(MalformedMessageException.class, () -> codec.decode(cut));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        codec.decode(bytes);
      } catch (MalformedMessageException allowed) {
        // Damaged bytes may be a message or not, but may throw nothing else.
      }
    }
  }

  /** A fixed array's name ends in its length, and any other field's in 0. */
  private String declarations(String format) {
    List<String> types =
        new ArrayList<>(List.of("byte", "short", "int", "long", "double", "String"));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < MESSAGES; i++) {
      List<String> fields = new ArrayList<>();
      for (int n = cdr && i == 0 ? 0 : 1 + random.nextInt(5); n > 0; n--) {
        String type = types.get(random.nextInt(random.nextBoolean() ? 6 : types.size()));
        fields.add(
            switch (random.nextInt(i % 2 == 0 ? 4 : 5)) {
              case 0 ->
                  "@Wire(length = %3$d) %1$s[] f%2$d_%3$d"
                      .formatted(type, n, 1 + random.nextInt(3));
              case 4 -> "%s[] f%d_0".formatted(type, n);
              default -> "%s f%d_0".formatted(type, n);
            });
      }
      text.append(
          "@Message(format = WireFormat.%s) record M%d(%s) {}\n"
              .formatted(format, i, String.join(", ", fields)));
      if (i < 12) {
        types.add("M" + i);
      }
    }
    return text.toString();
  }

  /** Makes a random value, and writes the bytes that it should have. */
  private Object make(Class<?> type, int length) throws ReflectiveOperationException {
    if (type.isArray()) {
      int size = length > 0 ? length : (int) number(random.nextInt(3), 4);
      Object array = Array.newInstance(type.componentType(), size);
      for (int i = 0; i < size; i++) {
        Array.set(array, i, make(type.componentType(), 0));
      }
      return array;
    }
    if (type.isRecord()) {
      List<Object> parts = new ArrayList<>();
      for (RecordComponent part : type.getRecordComponents()) {
        parts.add(make(part.getType(), Integer.parseInt(part.getName().substring(3))));
      }
      expected.put(new byte[parts.isEmpty() ? 1 : 0]);
      var constructor = type.getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(parts.toArray());
    }
    return switch (type.getSimpleName()) {
      case "byte" -> Byte.valueOf((byte) number(random.nextInt(), 1));
      case "short" -> Short.valueOf((short) number(random.nextInt(), 2));
      case "int" -> Integer.valueOf((int) number(random.nextInt(), 4));
      case "long" -> Long.valueOf(number(random.nextLong(), 8));
      case "double" -> Double.valueOf(Double.longBitsToDouble(number(random.nextLong() >>> 2, 8)));
      default -> text();
    };
  }

  private String text() {
    String text = "ab\u00e9cdef".substring(random.nextInt(8));
    byte[] bytes = (cdr ? text + '\0' : text).getBytes(StandardCharsets.UTF_8);
    number(bytes.length, 4);
    expected.put(bytes);
    return text;
  }

  private long number(long value, int size) {
    while (cdr && (expected.position() - 4) % size != 0) {
      expected.put((byte) 0);
    }
    for (int i = 0; i < size; i++) {
      expected.put((byte) (value >> (8 * i)));
    }
    return value;
  }
}
