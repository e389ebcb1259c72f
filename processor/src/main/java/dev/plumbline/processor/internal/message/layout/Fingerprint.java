package dev.plumbline.processor.internal.message.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.Facet;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Digests what the two ends of a link must agree on: where each value is, how it is encoded, and
 * what it means. Prose is left out, and so are the type and unit in which Java holds a value. Users
 * store fingerprints, so the text that is digested must stay the same in later releases.
 */
final class Fingerprint {
  private static final ChecksumAlgorithm CRC_64 =
      ChecksumAlgorithm.parse(
          "width=64 poly=0x42f0e1eba9ea3693 init=0 refin=false refout=false xorout=0");

  private final StringBuilder text = new StringBuilder();

  private Fingerprint() {}

  static String of(MessageLayout layout) {
    Fingerprint print = new Fingerprint();
    print.add(
        layout.format().label(),
        layout.id(),
        layout.bigEndian(),
        layout.prefix(),
        layout.fill(),
        layout.leastSize());
    if (layout.format() instanceof Mavlink mavlink) {
      print.add(mavlink.crcExtra(layout));
    }
    FrameLayout frame = layout.frame();
    if (frame != null) {
      print.frame(frame);
    }
    print.shape(layout.body());
    byte[] bytes = print.text.toString().getBytes(UTF_8);
    return HexFormat.of().toHexDigits(CRC_64.of(ByteBuffer.wrap(bytes), 0, bytes.length));
  }

  private void frame(FrameLayout frame) {
    add("frame", frame.sync(), frame.suffix());
    FrameLayout.Length length = frame.length();
    if (length != null) {
      add("length", length.offset(), length.size(), length.uncounted(), length.max());
    }
    FrameLayout.Checksum checksum = frame.checksum();
    if (checksum != null) {
      add(
          checksum.algorithm(),
          checksum.offset(),
          checksum.from(),
          checksum.to(),
          checksum.bigEndian());
    }
  }

  private void shape(Shape shape) {
    if (shape instanceof Shape.IfPresent optional) {
      add("if", optional.bit());
      shape(optional.present());
      return;
    }
    if (shape instanceof Shape.OrUnknown optional) {
      add("unknown", number(optional.sentinel()));
      optional.codes().stream()
          .map(code -> number(code.min()) + ".." + number(code.max()))
          .sorted()
          .forEach(this::add);
      shape(optional.known());
      return;
    }
    for (Facet facet :
        List.of(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO, Facet.EPOCH, Facet.KIND)) {
      // An array's tags are handed down to its elements.
      add(
          shape instanceof Shape.Sequence
              ? ""
              : Objects.requireNonNullElse(shape.type().tags().get(facet), ""));
    }
    if (shape instanceof Shape.Struct struct) {
      add(
          "record",
          struct.presence() == null ? 0 : struct.presence().size(),
          struct.fields().size());
      for (Field field : struct.fields()) {
        add(field.wireName(), field.reserved(), field.sharesWord(), field.extension());
        shape(field.shape());
      }
    } else if (shape instanceof Shape.Repeated repeated) {
      extent(repeated.extent());
      if (repeated instanceof Shape.Sequence sequence) {
        shape(sequence.element());
      } else {
        add("text");
      }
    } else {
      scalar((Shape.Scalar) shape);
    }
  }

  private void extent(Extent extent) {
    add(extent.max());
    if (extent instanceof Extent.Counted counted) {
      add("count", counted.count().label());
    } else if (extent instanceof Extent.ByField by) {
      add("field", by.field(), by.plus());
    } else {
      add(
          extent instanceof Extent.Fixed
              ? "fixed"
              : extent instanceof Extent.Rest ? "rest" : "nul");
    }
  }

  private void scalar(Shape.Scalar shape) {
    add(shape.slot().label(), shape.slot().lowBit(), shape.slot().bits());
    if (shape instanceof Shape.Choice choice) {
      add("enum", Objects.requireNonNullElse(choice.fallback(), ""));
      constants(choice.constants());
    } else if (shape instanceof Shape.FlagSet flags) {
      add("flags");
      constants(flags.constants());
    } else if (shape instanceof Shape.Quantity number) {
      unit(number.unit(), number.linear());
      Shape.Limits limits = number.limits();
      if (limits != null) {
        add("scaled", number(limits.lo()), number(limits.hi()));
      }
      Shape.Valid valid = number.valid();
      if (valid != null) {
        add("valid", number(valid.min()), number(valid.max()));
      }
    } else {
      add("boolean");
    }
  }

  private void constants(List<Shape.Constant> constants) {
    constants.stream()
        .sorted(Comparator.comparingLong(Shape.Constant::code))
        .forEach(each -> add(each.code(), each.name()));
  }

  /** By its size, so that {@code cm}, {@code 0.01 m} and {@code m} with a scale of 0.01 agree. */
  private void unit(@Nullable String unit, Shape.@Nullable Linear linear) {
    Ratio scale = linear == null ? Ratio.ONE : linear.scale();
    add(linear == null ? Ratio.ZERO : linear.offset().over(scale));
    try {
      Measure measure = Measure.parse(unit == null ? "{untagged}" : unit);
      add(
          measure.factor().ratio().times(scale),
          measure.factor().piPower(),
          measure.zero(),
          number(measure.angle()),
          number(measure.hertz()));
      measure.dimension().symbols().stream()
          .sorted()
          .forEach(symbol -> add(symbol, number(measure.dimension().exponent(symbol))));
    } catch (InvalidUnitException reportedByTheChecker) {
      add(String.valueOf(unit), scale);
    }
  }

  private static String number(Number number) {
    return number instanceof Long
        ? number.toString()
        : Double.toHexString(number.doubleValue() + 0.0);
  }

  private void add(Object... parts) {
    for (Object part : parts) {
      String word =
          part instanceof Ratio ratio
              ? ratio.numerator() + "/" + ratio.denominator()
              : part.toString();
      text.append(word.length()).append(':').append(word);
    }
  }
}
