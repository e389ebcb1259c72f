package dev.plumbline.processor.internal.pack.vectors;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackException;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackMessage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compares decoded values with the expected ones, field by field. Keys that are no field are
 * ignored.
 */
public final class Comparison {
  private final Map<String, Tolerance> tolerances;
  private final List<Mismatch> mismatches = new ArrayList<>();

  /** A value that is wrong, by its path with indexes. */
  public record Mismatch(PackField field, String path, JsonElement expected, JsonElement found) {}

  private Comparison(Map<String, Tolerance> tolerances) {
    this.tolerances = tolerances;
  }

  public static List<Mismatch> of(
      PackMessage message,
      Map<String, Tolerance> tolerances,
      JsonObject expected,
      JsonObject found) {
    Comparison comparison = new Comparison(tolerances);
    comparison.record(message.fields(), "", expected, found);
    return comparison.mismatches;
  }

  /** A number, or a string that holds one; otherwise null. */
  public static @Nullable BigDecimal number(JsonElement value) {
    try {
      return new Node("", "", value).decimal();
    } catch (PackException notANumber) {
      return null;
    }
  }

  private void record(List<PackField> fields, String owner, JsonObject expected, JsonObject found) {
    for (PackField field : fields) {
      if (field.role().isField()) {
        String name = field.name();
        value(
            field,
            owner + name,
            field.length() != null && field.role() != Role.TEXT,
            Objects.requireNonNullElse(expected.get(name), JsonNull.INSTANCE),
            Objects.requireNonNullElse(found.get(name), JsonNull.INSTANCE));
      }
    }
  }

  private void value(
      PackField field, String path, boolean array, JsonElement expected, JsonElement found) {
    if (array
        && expected instanceof JsonArray all
        && found instanceof JsonArray given
        && all.size() == given.size()) {
      PackField element = field.role() == Role.ARRAY ? field.children().get(0) : field;
      for (int i = 0; i < all.size(); i++) {
        value(element, path + "[" + i + "]", false, all.get(i), given.get(i));
      }
    } else if (field.role() == Role.RECORD
        && expected instanceof JsonObject all
        && found instanceof JsonObject given) {
      record(field.children(), path + ".", all, given);
    } else if (!agree(field, expected, found)) {
      mismatches.add(new Mismatch(field, path, expected, found));
    }
  }

  private boolean agree(PackField field, JsonElement expected, JsonElement found) {
    if (field.role() == Role.FLAGS
        && expected instanceof JsonArray all
        && found instanceof JsonArray given) {
      return all.size() == given.size() && given.asList().containsAll(all.asList());
    }
    BigDecimal number = field.role() == Role.NUMBER ? number(expected) : null;
    BigDecimal given = number == null ? null : number(found);
    if (number != null && given != null) {
      return tolerances.getOrDefault(field.path(), Tolerance.EXACT).allows(number, given);
    }
    // NaN is how a float or a double says that it has no value.
    boolean absent = field.role() == Role.NUMBER && found.toString().equals("\"NaN\"");
    return expected.toString().equals(found.toString()) || (absent && expected.isJsonNull());
  }
}
