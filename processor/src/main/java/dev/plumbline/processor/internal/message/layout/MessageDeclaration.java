package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireFormat;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.errors.Refusal;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.ClassId;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code @Message} states, which may yet be refused. Most parts are {@link MessageLayout}'s.
 */
public record MessageDeclaration(
    String name,
    Format format,
    int id,
    boolean bigEndian,
    String prefix,
    String typeHash,
    int size,
    int reserved,
    int fill) {
  private static final int MAX_TEXT = 255;
  private static final int MAX_RESERVED = 1 << 16;

  /** Throws a {@link Refusal} if there can be no codec class for the type at all. */
  public static MessageDeclaration of(TypeElement type) {
    String record = type.getSimpleName().toString();
    if (type.getKind() != ElementKind.RECORD) {
      throw refusal(record, "is not a record", "put @Message on a record");
    }
    if (!type.getTypeParameters().isEmpty()) {
      throw refusal(record, "has type parameters", "put it, with arguments, in another record");
    }
    if (ClassId.of(type).isPrivate()) {
      throw refusal(
          record, "is private, or inside a private class", "make it at least package-private");
    }
    Map<String, Object> values = Objects.requireNonNull(Annotations.valuesOf(type, "Message"));
    Format format =
        switch (WireFormat.valueOf(get(values, "format", String.class, "PACKED"))) {
          case PACKED -> new Format.Packed();
          case JAUS -> new Format.Jaus();
          case ROS1 -> new Format.Ros(false);
          case CDR -> new Format.Ros(true);
          case MAVLINK -> new Mavlink();
        };
    String name = get(values, "name", String.class, "");
    return new MessageDeclaration(
        name.isEmpty() ? format.messageName(record) : name,
        format,
        get(values, "id", Integer.class, -1),
        get(values, "bigEndian", Boolean.class, false),
        get(values, "prefix", String.class, ""),
        get(values, "typeHash", String.class, ""),
        get(values, "size", Integer.class, -1),
        get(values, "reserved", Integer.class, 0),
        get(values, "fill", Integer.class, 0));
  }

  private static <T> T get(Map<String, Object> values, String element, Class<T> type, T otherwise) {
    return Objects.requireNonNullElse(Annotations.as(type, values.get(element)), otherwise);
  }

  MessageLayout withBody(Shape.Struct body, @Nullable FrameLayout frame) {
    String record = body.type().toString();
    String label = format.label();
    if (format.maxId() < 0 ? id != -1 : id < 0 || id > format.maxId()) {
      throw format.maxId() < 0
          ? refusal(record, "has an id, which " + label + " does not send", "remove the id")
          : refusal(
              record,
              id == -1 ? "has no id" : "has the id " + id,
              "give @Message the " + label + " id, from 0 to " + format.maxId());
    }
    if (bigEndian && !format.supportsBigEndian()) {
      throw refusal(record, "is big-endian, but " + label + " is not", "remove 'bigEndian'");
    }
    if (!prefix.isEmpty() && !(format instanceof Format.Packed)) {
      throw refusal(record, "has a prefix, but is not packed", "remove the prefix");
    }
    if (prefix.length() > MAX_TEXT || prefix.chars().anyMatch(c -> c > 0xFF)) {
      throw refusal(
          record,
          "has a prefix that is not a few bytes",
          "write at most " + MAX_TEXT + " characters, each from \\u0000 to \\u00FF");
    }
    if (name.length() > MAX_TEXT || (format instanceof Mavlink && !name.matches("\\w+"))) {
      throw refusal(
          record,
          "has a name that is too long, or is not one in " + label,
          "give @Message the 'name' in the specification");
    }
    if (!typeHash.matches("|\\p{XDigit}{32}|RIHS01_\\p{XDigit}{64}")) {
      throw refusal(
          record, "has a type hash that is no MD5 sum or RIHS01 hash", "correct or remove it");
    }
    if (format instanceof Mavlink && body.fields().stream().allMatch(Field::extension)) {
      throw refusal(record, "has no base field, which MAVLink needs", "add one");
    }
    if ((reserved != 0 || fill != 0) && format.unsupported().contains("reserved")) {
      throw refusal(record, "has 'reserved' or 'fill', which " + label + " does not", "remove it");
    }
    if (reserved < 0 || reserved > MAX_RESERVED || fill < 0 || fill > 0xFF) {
      throw refusal(
          record,
          "has " + reserved + " reserved bytes and the fill " + fill,
          "reserve from 0 to " + MAX_RESERVED + " bytes, and fill them with 0 to 0xFF");
    }
    WireStep.Group fields = new Lowering(format).body(body, reserved);
    requireSize(fields);
    String constant = frame == null ? prefix : frame.sync() + prefix;
    MessageLayout.Steps steps =
        new Lowering(format, fill).message(constant, bigEndian, body, reserved, frame);
    MessageLayout layout =
        new MessageLayout(name, format, id, bigEndian, constant, fill, frame, steps);
    if (frame != null
        && (layout.leastSize() < frame.minSize() || layout.leastSize() > frame.maxSize())) {
      throw refusal(
          record,
          "can take %s bytes, but its @WireFraming allows %s to %s"
              .formatted(layout.leastSize(), frame.minSize(), frame.maxSize()),
          "correct the framing's offsets, 'uncounted', or the length's type or limit");
    }
    return layout;
  }

  private void requireSize(WireStep.Group fields) {
    long actual = Sizes.end(fields, 0);
    if (size != -1 && !(Sizes.isFixed(fields) && actual == size)) {
      throw new Refusal(
          Key.MESSAGE_LAYOUT,
          "the message %s states size = %s, but its fields take %s"
              .formatted(
                  fields.shape().type(),
                  size,
                  Sizes.isFixed(fields) ? actual + " bytes" : "a varying number of bytes"),
          "correct the size, which leaves out any prefix and framing; or give fields their 'at', to find the one that is out of place");
    }
  }

  private static Refusal refusal(String record, String problem, String remedy) {
    return new Refusal(Key.MESSAGE_DECLARATION, "the message " + record + " " + problem, remedy);
  }
}
