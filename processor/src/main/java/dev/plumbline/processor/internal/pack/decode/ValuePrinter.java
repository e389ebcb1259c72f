package dev.plumbline.processor.internal.pack.decode;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackItem;
import dev.plumbline.processor.internal.pack.PackMessage;
import dev.plumbline.processor.internal.pack.codec.Reading;
import dev.plumbline.processor.internal.pack.codec.Reading.Part;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import dev.plumbline.processor.internal.text.NumberText;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a message's values, one field to a line. */
record ValuePrinter(Map<String, Piece> pieces, Consumer<String> out) {
  static void print(PackMessage message, Reading reading, Consumer<String> out) {
    new ValuePrinter(reading.byPath(), out).record(message.fields(), "", reading.values());
    if (reading.surplus() > 0) {
      out.accept("  (" + reading.surplus() + " more bytes follow, which the format allows)");
    }
  }

  private void record(List<PackField> fields, String owner, JsonObject values) {
    for (PackField field : fields) {
      if (field.role().isField()) {
        field(field, owner + field.name(), values.get(field.name()));
      }
    }
  }

  private void field(PackField field, String path, JsonElement value) {
    if (value instanceof JsonObject record) {
      record(field.children(), path + ".", record);
    } else if (field.role() == Role.ARRAY && value instanceof JsonArray items && !items.isEmpty()) {
      for (int i = 0; i < items.size(); i++) {
        field(field.children().get(0), path + "[" + i + "]", items.get(i));
      }
    } else if (field.length() != null && value instanceof JsonArray items) {
      String all =
          IntStream.range(0, items.size())
              .mapToObj(i -> text(field, path + "[" + i + "]", items.get(i)))
              .collect(joining(", ", "[", "]"));
      out.accept("  " + path + " = " + all + tags(field));
    } else {
      out.accept(
          "  " + path + " = " + text(field, path, value) + (value.isJsonNull() ? "" : tags(field)));
    }
  }

  private String text(PackField field, String path, JsonElement value) {
    Piece piece = pieces.get(path);
    if (piece == null || piece.part() != Part.VALUE) {
      return value.isJsonNull() ? "absent" : value.toString();
    }
    Scalar scalar = Scalar.of(piece.field());
    Number raw = requireNonNull(piece.raw());
    Span unknown = scalar.unknown(raw);
    if (unknown != null) {
      return "unknown" + (unknown.text() == null ? "" : " (" + unknown.text() + ")");
    }
    List<Code> codes = scalar.values().codes();
    if (field.role() == Role.FLAGS) {
      return value.getAsJsonArray().asList().stream()
          .map(JsonElement::getAsString)
          .collect(joining(", ", "{", "}"));
    }
    if (field.role() == Role.ENUM) {
      boolean listed = codes.stream().anyMatch(code -> code.code() == raw.longValue());
      return value.getAsString()
          + (listed ? " (" + raw + ")" : " (" + raw + ", which is not listed)");
    }
    if (field.role() == Role.BOOLEAN || (scalar.isPlain() && scalar.slot().isWhole())) {
      return value.getAsString();
    }
    double real = value.getAsDouble();
    if (scalar.slot().type() != WireType.FLOAT32) {
      return NumberText.exact(real);
    }
    return scalar.isPlain()
        ? NumberText.source((float) real).replace('E', 'e')
        : NumberText.rounded(real, 9);
  }

  private static String tags(PackField field) {
    PackItem item = field.item();
    String unit =
        item.unit() == null || item.unit().equals("1")
            ? ""
            : (Character.isDigit(item.unit().isEmpty() ? ' ' : item.unit().charAt(0)) ? " x " : " ")
                + item.unit();
    String more =
        Stream.of(
                item.frame() == null ? "" : "frame " + item.frame(),
                item.epoch() == null ? "" : "epoch " + item.epoch())
            .filter(tag -> !tag.isEmpty())
            .collect(joining(", "));
    return unit + (more.isEmpty() ? "" : " (" + more + ")");
  }
}
