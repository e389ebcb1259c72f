package dev.plumbline.processor.internal.pack.vectors;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes typical values, in which neighbouring fields differ. */
final class Samples {
  private final Map<String, NumberSamples> numbers;
  private final int length;
  private int left;

  /**
   * Arrays and texts get {@code length} elements if they can. More than {@code most} values is a
   * {@link CodecException}.
   */
  Samples(Map<String, NumberSamples> numbers, int length, int most) {
    this.numbers = numbers;
    this.length = length;
    this.left = most;
  }

  JsonObject record(List<PackField> fields) {
    JsonObject record = new JsonObject();
    for (PackField field : fields) {
      if (field.role().isField()) {
        record.add(field.name(), value(field));
      }
    }
    for (PackField field : fields) {
      if (field.length() != null && field.length().by() == By.FIELD) {
        int fewest =
            counted(fields, field).stream()
                .mapToInt(each -> requireNonNull(each.length()).plus())
                .min()
                .orElse(0);
        int plus = field.length().plus();
        resize(fields, field, record, Math.max(plus, (long) length + plus - fewest));
      }
    }
    return record;
  }

  /**
   * Gives a text or an array a length. The field that counts it, and what else that counts, follow.
   */
  void resize(List<PackField> fields, PackField field, JsonObject record, long size) {
    Length rule = requireNonNull(field.length());
    if (rule.field() == null) {
      record.add(field.name(), repeated(field, size));
      return;
    }
    long count = size - rule.plus();
    record.addProperty(rule.field(), count);
    for (PackField each : counted(fields, field)) {
      record.add(each.name(), repeated(each, count + requireNonNull(each.length()).plus()));
    }
  }

  private static List<PackField> counted(List<PackField> fields, PackField like) {
    String counter = requireNonNull(like.length()).field();
    return fields.stream()
        .filter(each -> each.length() != null && Objects.equals(each.length().field(), counter))
        .toList();
  }

  private JsonElement value(PackField field) {
    Length rule = field.length();
    if (--left < 0) {
      throw new CodecException("the sample is too large");
    }
    if (rule == null) {
      return single(field);
    }
    int most = Objects.requireNonNullElse(rule.max(), Integer.MAX_VALUE);
    return repeated(
        field, rule.by() == By.FIXED && field.role() != Role.TEXT ? most : Math.min(length, most));
  }

  JsonElement repeated(PackField field, long size) {
    if (size < 0 || size > left) {
      throw new CodecException("no sample has the length " + size);
    }
    StringBuilder text = new StringBuilder();
    JsonArray items = new JsonArray();
    for (int i = 0; i < size; i++) {
      if (field.role() == Role.ARRAY) {
        items.add(value(field.children().get(0)));
      } else if (field.role() == Role.TEXT) {
        text.append((char) ('a' + --left % 26));
      } else {
        left--;
        items.add(single(field));
      }
    }
    return field.role() == Role.TEXT ? new JsonPrimitive(text.toString()) : items;
  }

  private JsonElement single(PackField field) {
    List<Code> codes = field.values().codes();
    return switch (field.role()) {
      case RECORD -> record(field.children());
      case BOOLEAN -> new JsonPrimitive(left % 2 == 0);
      case ENUM ->
          new JsonPrimitive(
              codes.isEmpty()
                  ? ""
                  : codes.get(codes.size() - 1 - left % Math.max(1, codes.size() - 1)).name());
      case FLAGS -> names(codes.subList(0, Math.min(1, codes.size())));
      default -> number(field).typical(left);
    };
  }

  NumberSamples number(PackField field) {
    return numbers.computeIfAbsent(field.path(), path -> new NumberSamples(field));
  }

  static JsonArray names(List<Code> codes) {
    JsonArray names = new JsonArray();
    codes.forEach(code -> names.add(code.name()));
    return names;
  }
}
