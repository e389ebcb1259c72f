package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.types.TaggedType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reflects on a Java message's values, and gives the words that the C {@link Driver} reads and
 * prints.
 */
public final class Values {
  private final Format format;
  private final List<Long> words = new ArrayList<>();

  private Values(Format format) {
    this.format = format;
  }

  static String words(Shape.Struct body, Format format, Object message) {
    Values values = new Values(format);
    values.add(body, message);
    return String.join("", values.words.stream().map(w -> " " + Long.toHexString(w)).toList());
  }

  /** What an optional value holds, or null. */
  public static Object content(Object value, Absence absence) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return absence == Absence.NAN && Double.isNaN(((Number) value).doubleValue()) ? null : value;
  }

  /** The optional value that holds something, or with null holds nothing. */
  public static Object optional(TaggedType type, Absence absence, Object content) {
    return switch (absence) {
      case NULL -> content;
      case NAN -> content == null ? (Object) Float.NaN : content;
      case OPTIONAL -> Optional.ofNullable(content);
      case OPTIONAL_PRIMITIVE ->
          switch (type.toString()) {
            case "OptionalInt" ->
                content == null ? OptionalInt.empty() : OptionalInt.of((Integer) content);
            case "OptionalLong" ->
                content == null ? OptionalLong.empty() : OptionalLong.of((Long) content);
            default ->
                content == null ? OptionalDouble.empty() : OptionalDouble.of((Double) content);
          };
    };
  }

  public static Object component(Object record, String name) {
    try {
      var accessor = record.getClass().getDeclaredMethod(name);
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  public static List<?> items(Object sequence) {
    return sequence instanceof List<?> list
        ? list
        : IntStream.range(0, Array.getLength(sequence))
            .mapToObj(i -> Array.get(sequence, i))
            .toList();
  }

  private void add(Shape shape, Object value) {
    if (shape instanceof Shape.IfPresent optional) {
      addOptional(optional.present(), optional.absence(), value);
    } else if (shape instanceof Shape.OrUnknown optional) {
      addOptional(optional.known(), optional.absence(), value);
    } else if (shape instanceof Shape.Struct struct) {
      for (Field field : struct.fields()) {
        add(field.shape(), component(value, field.name()));
      }
    } else if (shape instanceof Shape.Sequence sequence) {
      if (!(sequence.extent() instanceof Extent.Fixed)) {
        words.add((long) items(value).size());
      }
      items(value).forEach(item -> add(sequence.element(), item));
    } else if (value instanceof String text) {
      byte[] bytes = text.getBytes(format.isLatin1() ? ISO_8859_1 : UTF_8);
      words.add((long) bytes.length);
      items(bytes).forEach(each -> words.add((Byte) each & 0xFFL));
    } else {
      words.add(word(shape, value));
    }
  }

  private void addOptional(Shape shape, Absence absence, Object value) {
    Object content = content(value, absence);
    if (absence != Absence.NAN) {
      words.add(content == null ? 0L : 1L);
    }
    if (content != null || absence == Absence.NAN) {
      add(shape, content == null ? value : content);
    }
  }

  private static long code(List<Shape.Constant> constants, Object value) {
    String name = ((Enum<?>) value).name();
    return constants.stream().filter(c -> c.name().equals(name)).findAny().orElseThrow().code();
  }

  private static long word(Shape shape, Object value) {
    if (shape instanceof Shape.Choice choice) {
      return code(choice.constants(), value);
    }
    if (shape instanceof Shape.FlagSet flags) {
      return ((Set<?>) value).stream().mapToLong(f -> 1L << code(flags.constants(), f)).sum();
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (value instanceof Float || value instanceof Double) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    Shape.Quantity number = (Shape.Quantity) shape;
    return value instanceof Byte small && number.isUnconverted() && number.slot().max() == 255
        ? small & 0xFF
        : ((Number) value).longValue();
  }
}
