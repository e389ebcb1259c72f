package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Field;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a layout once, choosing each value and writing its bytes. */
final class SampleWriter {
  private static final List<String> WORDS = List.of("alpha", "bravo", "delta", "echo");
  private static final Set<String> QUATERNION = Set.of("w", "x", "y", "z");

  private final MessageLayout layout;
  private final int variant;
  private final Random random;
  private final SampleBytes tape;

  SampleWriter(MessageLayout layout, int variant) {
    this.layout = layout;
    this.variant = variant;
    this.random = new Random(31L * layout.name().hashCode() + variant);
    this.tape = new SampleBytes(layout);
  }

  Sample build() {
    if (layout.bodyOffset() > 0) {
      String start = layout.format().aligns() && !layout.bigEndian() ? "\0\1" : layout.prefix();
      tape.add("", ByteRange.Role.PREFIX, layout.bodyOffset(), start, null);
    }
    return tape.finish(struct(layout.body(), ""));
  }

  private Datum.Struct struct(Shape.Struct struct, String path) {
    long present = 0;
    for (Field field : struct.fields()) {
      if (field.shape() instanceof Shape.IfPresent optional && isPresent()) {
        present |= 1L << optional.bit();
      }
    }
    if (struct.presence() != null) {
      Datum bits = Datum.Numeric.of(present);
      tape.number(path, ByteRange.Role.PRESENCE_VECTOR, struct.presence(), present, bits);
    }
    if (struct.fields().isEmpty() && layout.format().aligns()) {
      tape.add(path, ByteRange.Role.PADDING, 1, "", null);
    }
    Map<String, Datum> members = new LinkedHashMap<>();
    for (Field field : struct.fields()) {
      String place = path.isEmpty() ? field.name() : path + "." + field.name();
      if (field.reserved() > 0) {
        tape.add(place, ByteRange.Role.RESERVED, field.reserved(), "", null);
      }
      Shape shape = field.shape();
      Datum value = new Datum.Missing();
      if (shape instanceof Shape.Scalar scalar) {
        value = scalar(scalar, place, candidate(struct, field), field.sharesWord());
      } else if (!(shape instanceof Shape.IfPresent optional)) {
        value = value(shape, place, members);
      } else if ((present >> optional.bit() & 1) != 0) {
        value = value(optional.present(), place, members);
      } else {
        tape.add(place, ByteRange.Role.VALUE, 0, "", value);
      }
      members.put(field.name(), value);
    }
    return new Datum.Struct(Collections.unmodifiableMap(members));
  }

  /** The value that a field needs for the sake of others: a count, or a unit quaternion's part. */
  private static @Nullable Double candidate(Shape.Struct struct, Field field) {
    long least = Long.MIN_VALUE;
    long most = Long.MAX_VALUE;
    for (Field other : struct.fields()) {
      Shape sent = other.shape() instanceof Shape.IfPresent it ? it.present() : other.shape();
      if (sent instanceof Shape.Repeated repeated
          && repeated.extent() instanceof Extent.ByField by
          && by.field().equals(field.name())) {
        least = Math.max(least, -by.plus());
        most = Math.min(most, (long) by.max() - by.plus());
      }
    }
    if (least != Long.MIN_VALUE && field.shape() instanceof Shape.Scalar count) {
      return (double) Math.min(Math.min(most, count.slot().max()), Math.max(0, least + 2));
    }
    return Set.copyOf(struct.components()).equals(QUATERNION) ? Double.valueOf(0.5) : null;
  }

  private Datum value(Shape shape, String path, Map<String, Datum> earlier) {
    if (shape instanceof Shape.Scalar scalar) {
      return scalar(scalar, path, null, false);
    }
    if (shape instanceof Shape.Struct struct) {
      return struct(struct, path);
    }
    if (shape instanceof Shape.Sequence sequence) {
      int length = length(sequence.extent(), variant == 0 ? 2 : random.nextInt(4), earlier);
      count(sequence.extent(), length, path);
      List<Datum> items = new ArrayList<>();
      for (int i = 0; i < length; i++) {
        items.add(value(sequence.element(), path + "[" + i + "]", Map.of()));
      }
      return new Datum.Items(List.copyOf(items));
    }
    Extent extent = ((Shape.Text) shape).extent();
    String word = WORDS.get(random.nextInt(WORDS.size()));
    int length = length(extent, word.length(), earlier);
    boolean padded = extent instanceof Extent.Fixed;
    String text =
        padded
            ? word.substring(0, Math.min(length, word.length()))
            : word.repeat(length / word.length() + 1).substring(0, length);
    int size = length + (layout.format().aligns() || extent instanceof Extent.Terminated ? 1 : 0);
    count(extent, size, path);
    tape.add(path, ByteRange.Role.VALUE, size, text, new Datum.Text(text));
    return new Datum.Text(text);
  }

  private static int length(Extent extent, int candidate, Map<String, Datum> earlier) {
    long length = extent instanceof Extent.Fixed ? extent.max() : Math.min(candidate, extent.max());
    if (extent instanceof Extent.ByField by) {
      Datum count = Objects.requireNonNull(earlier.get(by.field()));
      length = ((Datum.Numeric) count).held().longValue() + by.plus();
    }
    if (length < 0 || length > Math.min(extent.max(), Sample.MAX_SIZE)) {
      throw new NoSampleException();
    }
    return (int) length;
  }

  private void count(Extent extent, long count, String path) {
    if (extent instanceof Extent.Counted counted) {
      tape.number(path, ByteRange.Role.COUNT, counted.count(), count, Datum.Numeric.of(count));
    }
  }

  private Datum scalar(
      Shape.Scalar shape, String path, @Nullable Double candidate, boolean sharesWord) {
    Number sentinel = shape instanceof Shape.OrUnknown it ? it.sentinel() : null;
    Datum value =
        sentinel != null && !isPresent()
            ? new Datum.Missing()
            : known(shape instanceof Shape.OrUnknown it ? it.known() : shape, candidate, sentinel);
    Number raw;
    if (value instanceof Datum.Numeric number) {
      raw = number.raw();
    } else if (value instanceof Datum.Constants constants) {
      raw = constants.raw();
    } else if (value instanceof Datum.Truth truth) {
      raw = truth.value() ? 1L : 0L;
    } else if (sentinel != null) {
      raw = sentinel;
    } else {
      throw new NoSampleException();
    }
    if (sharesWord) {
      tape.share(path, shape.slot(), raw, value);
    } else {
      tape.number(path, ByteRange.Role.VALUE, shape.slot(), raw, value);
    }
    return value;
  }

  /** Is missing only if no value was found. */
  private Datum known(Shape.Scalar shape, @Nullable Double candidate, @Nullable Number sentinel) {
    if (shape instanceof Shape.Choice choice) {
      Shape.Constant one = choice.constants().get(random.nextInt(choice.constants().size()));
      return new Datum.Constants(List.of(one.name()), one.code());
    }
    if (shape instanceof Shape.FlagSet flags) {
      List<Shape.Constant> some = flags.constants().stream().filter(flag -> isPresent()).toList();
      return new Datum.Constants(
          some.stream().map(Shape.Constant::name).toList(),
          some.stream().mapToLong(flag -> 1L << flag.code()).sum());
    }
    if (!(shape instanceof Shape.Quantity number)) {
      return new Datum.Truth(isPresent());
    }
    List<Double> candidates = new ArrayList<>(SampleValues.of(number, random, variant > 1));
    if (candidate != null) {
      candidates.add(0, candidate);
    }
    for (double each : candidates) {
      Datum.Numeric found = RoundTrip.near(number, each);
      if (found != null
          && (sentinel == null || found.raw().doubleValue() != sentinel.doubleValue())) {
        return found;
      }
    }
    return new Datum.Missing();
  }

  private boolean isPresent() {
    return variant == 0 || (variant > 1 && random.nextBoolean());
  }
}
