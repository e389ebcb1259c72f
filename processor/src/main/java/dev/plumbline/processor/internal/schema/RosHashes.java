package dev.plumbline.processor.internal.schema;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The digests by which ROS nodes make sure that they mean the same type. */
final class RosHashes {
  /** From {@code type_description_interfaces/FieldType}. */
  private static final List<String> TYPE_IDS =
      List.of(
          ". . int8 uint8 int16 uint16 int32 uint32 int64 uint64 float32 float64 . . . bool byte string wstring"
              .split(" ", -1));

  private static final int NESTED = 1;
  private static final int BOUNDED_TEXT = 4;
  private static final Map<Field.Arity, Integer> ARITY_IDS =
      Map.of(Field.Arity.ARRAY, 48, Field.Arity.BOUNDED, 96, Field.Arity.UNBOUNDED, 144);

  private final RosSchema schema;

  RosHashes(RosSchema schema) {
    this.schema = schema;
  }

  /** ROS 1's MD5 sum. */
  String md5(Definition message) {
    List<String> lines = new ArrayList<>();
    message
        .constants()
        .forEach(each -> lines.add(each.type() + " " + each.name() + "=" + each.value()));
    for (Field field : message.fields()) {
      String suffix =
          field.arity() == Field.Arity.ONE
              ? ""
              : "[" + (field.length() == 0 ? "" : field.length()) + "]";
      boolean time = field.type().startsWith(RosSchema.BUILT_IN + "/");
      String type =
          time
              ? field.type().substring(RosSchema.BUILT_IN.length() + 1).toLowerCase(Locale.ROOT)
              : field.type();
      lines.add(
          (time || field.primitive() != null ? type + suffix : md5(schema.typeOf(field)))
              + " "
              + field.name());
    }
    return digest("MD5", String.join("\n", lines));
  }

  /** ROS 2's type hash. The digest is of JSON with just this spacing, and names need no escapes. */
  String rihs01(Definition message) {
    String others =
        schema.withParts(List.of(message)).stream()
            .filter(each -> !each.name().equals(message.name()))
            .map(RosHashes::description)
            .sorted()
            .collect(Collectors.joining(", "));
    return "RIHS01_"
        + digest(
            "SHA-256",
            "{\"type_description\": "
                + description(message)
                + ", \"referenced_type_descriptions\": ["
                + others
                + "]}");
  }

  private static String description(Definition message) {
    List<String> fields = new ArrayList<>();
    for (Field field : message.fields()) {
      boolean nested = field.primitive() == null;
      int id =
          nested
              ? NESTED
              : TYPE_IDS.indexOf(field.type().equals("char") ? "uint8" : field.type())
                  + (field.textLength() > 0 ? BOUNDED_TEXT : 0);
      fields.add(
          field(
              field.name(),
              id + ARITY_IDS.getOrDefault(field.arity(), 0),
              field.length(),
              field.textLength(),
              nested ? RosSchema.ros2Name(field.type()) : ""));
    }
    if (fields.isEmpty()) {
      fields.add(field("structure_needs_at_least_one_member", TYPE_IDS.indexOf("uint8"), 0, 0, ""));
    }
    return "{\"type_name\": \""
        + RosSchema.ros2Name(message.name())
        + "\", \"fields\": ["
        + String.join(", ", fields)
        + "]}";
  }

  private static String field(
      String name, int id, int capacity, int stringCapacity, String nested) {
    return "{\"name\": \"%s\", \"type\": {\"type_id\": %s, \"capacity\": %s, \"string_capacity\": %s, \"nested_type_name\": \"%s\"}}"
        .formatted(name, id, capacity, stringCapacity, nested);
  }

  private static String digest(String algorithm, String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance(algorithm).digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError("every JDK has " + algorithm, e);
    }
  }
}
