package dev.plumbline.processor.message;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.processor.Build;
import dev.plumbline.wire.Codec;
import dev.plumbline.wire.MalformedMessageException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the tests' sources call, by a static import. A value's codec is found by its record's name.
 */
public final class Messages {
  static final String IMPORTS =
      "import static dev.plumbline.annotations.WireType.*;"
          + " import static dev.plumbline.annotations.WireFormat.JAUS;"
          + " import static dev.plumbline.annotations.WireFormat.*;"
          + " import static dev.plumbline.processor.message.Messages.*; import java.nio.*;"
          + " import dev.plumbline.time.*; import dev.plumbline.geometry.*; ";

  private Messages() {}

  /**
   * Compiles {@code class T} with these members, which must get no warning, and runs statements.
   */
  static void run(String members, String statements) {
    Build.of(
            Build.source(
                "T", IMPORTS + "class T { " + members + " void run() { " + statements + " } }"))
        .call("T", "run");
  }

  static void assertErrors(String members) {
    Build.assertErrors(IMPORTS + "class T { " + members + "\n}");
  }

  /** Checks both directions, on an array and in the middle of other kinds of buffer. */
  public static void travels(Record value, String hex) {
    writes(value, hex);
    reads(hex, value);
    ByteBuffer in = ByteBuffer.wrap(bytes(hex));
    codec(value.getClass()).decode(in);
    assertThat(in.remaining()).isEqualTo(0);
  }

  public static void writes(Record value, String hex) {
    Codec<Object> codec = codec(value.getClass());
    byte[] bytes = bytes(hex);
    assertWithMessage("%s", contents(value))
        .that(HexFormat.of().formatHex(codec.encode(value)))
        .isEqualTo(HexFormat.of().formatHex(bytes));
    for (ByteBuffer out : buffers(bytes.length)) {
      ByteOrder order = out.order();
      codec.encode(value, out);
      assertThat(out.remaining()).isEqualTo(0);
      assertThat(out.order()).isEqualTo(order);
      assertThat(out.position(3)).isEqualTo(ByteBuffer.wrap(bytes));
      for (int room = 0; room < bytes.length; room += 1 + bytes.length / 20) {
        out.limit(3 + room);
        assertThat(refusal(BufferOverflowException.class, out, () -> codec.encode(value, out)))
            .isEqualTo(
                codec.name() + " needs " + bytes.length + " bytes, but the buffer has " + room);
      }
    }
  }

  public static void reads(String hex, Record value) {
    Codec<Object> codec = codec(value.getClass());
    byte[] bytes = bytes(hex);
    assertThat(contents(codec.decode(bytes))).isEqualTo(contents(value));
    for (ByteBuffer in : holding(bytes)) {
      ByteOrder order = in.order();
      assertThat(contents(codec.decode(in))).isEqualTo(contents(value));
      assertThat(in.order()).isEqualTo(order);
      assertThat(in.position() - 3).isAtLeast(Math.min(bytes.length, codec.size(value)));
    }
  }

  /** Checks that encoding is refused, in words that start as given, after the record's name. */
  public static void refuses(Record value, String words) {
    Codec<Object> codec = codec(value.getClass());
    assertThat(assertThrows(IllegalArgumentException.class, () -> codec.encode(value)))
        .hasMessageThat()
        .startsWith(codec.name() + words);
    for (ByteBuffer out : buffers(1000)) {
      assertThat(refusal(IllegalArgumentException.class, out, () -> codec.encode(value, out)))
          .startsWith(codec.name() + words);
    }
  }

  /** The same, for decoding. */
  public static void malformed(Class<?> type, String hex, String words) {
    Codec<Object> codec = codec(type);
    for (ByteBuffer in : holding(bytes(hex))) {
      assertThat(refusal(MalformedMessageException.class, in, () -> codec.decode(in)))
          .startsWith(codec.name() + words);
    }
    var fault = assertThrows(MalformedMessageException.class, () -> codec.decode(bytes(hex)));
    String field = fault.field().isEmpty() ? "" : "." + fault.field();
    assertThat(fault)
        .hasMessageThat()
        .startsWith(fault.messageName() + field + " at byte " + fault.offset() + ": ");
  }

  public static void overlong(Class<?> type, String hex) {
    assertThat(assertThrows(MalformedMessageException.class, () -> codec(type).decode(bytes(hex))))
        .hasMessageThat()
        .endsWith("more bytes follow the message");
  }

  public static void same(Object actual, Object expected) {
    assertThat(contents(actual)).isEqualTo(contents(expected));
  }

  public static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  private static String refusal(Class<? extends Throwable> type, ByteBuffer buffer, Runnable call) {
    ByteOrder order = buffer.order();
    String words = assertThrows(type, call::run).getMessage();
    assertThat(buffer.position()).isEqualTo(3);
    assertThat(buffer.order()).isEqualTo(order);
    return words;
  }

  /** Buffers at position 3, full of bytes that are not zero. */
  private static List<ByteBuffer> buffers(int room) {
    byte[] noise = new byte[room + 8];
    Arrays.fill(noise, (byte) 0x55);
    return List.of(
        ByteBuffer.wrap(noise).slice(5, room + 3).position(3),
        ByteBuffer.allocateDirect(room + 8)
            .put(noise)
            .limit(room + 3)
            .position(3)
            .order(ByteOrder.LITTLE_ENDIAN));
  }

  private static List<ByteBuffer> holding(byte[] bytes) {
    return buffers(bytes.length).stream()
        .map(b -> b.put(3, bytes).asReadOnlyBuffer().order(b.order()))
        .toList();
  }

  @SuppressWarnings("unchecked")
  static Codec<Object> codec(Class<?> type) {
    try {
      var instance =
          type.getClassLoader()
              .loadClass(type.getName().replace('$', '_') + "Codec")
              .getField("INSTANCE");
      instance.setAccessible(true);
      return (Codec<Object>) instance.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  /** A value as nested lists, so that arrays compare by their elements. */
  static Object contents(Object value) {
    if (value instanceof Record) {
      return Arrays.stream(value.getClass().getRecordComponents())
          .map(c -> contents(get(c, value)))
          .toList();
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> contents(Array.get(value, i)))
          .toList();
    }
    return value instanceof List<?> list ? list.stream().map(Messages::contents).toList() : value;
  }

  private static Object get(RecordComponent component, Object value) {
    try {
      component.getAccessor().setAccessible(true);
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.getName(), e);
    }
  }
}
