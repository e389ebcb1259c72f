package dev.plumbline.processor.internal.pack.vectors;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.Node;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an implementation must do.
 *
 * @param check what is asked of it
 * @param field the path of the one field that differs from the typical message; empty if none does
 * @param name what is special about it, in words
 * @param hex null if the values are to be refused
 * @param values null if the bytes are to be refused
 */
public record TestVector(
    Check check, String field, String name, @Nullable String hex, @Nullable JsonObject values) {
  /** The names, in lower case, are stored. */
  public enum Check {
    BOTH,
    ENCODE,
    DECODE,
    REFUSE_VALUES,
    REFUSE_BYTES;

    public boolean encodes() {
      return this != DECODE && this != REFUSE_BYTES;
    }

    public boolean decodes() {
      return this != ENCODE && this != REFUSE_VALUES;
    }

    public boolean refuses() {
      return this == REFUSE_VALUES || this == REFUSE_BYTES;
    }
  }

  static TestVector read(Node line) {
    Check check = line.at("check").constant(Check.class);
    if (check != Check.REFUSE_BYTES && !line.at("values").json().isJsonObject()) {
      throw line.at("values").expected("an object");
    }
    return new TestVector(
        check,
        line.at("field").or("", Node::text),
        line.at("case").text(),
        check == Check.REFUSE_VALUES ? null : line.at("hex").hex(),
        check == Check.REFUSE_BYTES ? null : line.at("values").json().getAsJsonObject());
  }

  String line() {
    JsonObject json = new JsonObject();
    json.addProperty("check", check.name().toLowerCase(Locale.ROOT));
    if (!field.isEmpty()) {
      json.addProperty("field", field);
    }
    json.addProperty("case", name);
    if (hex != null) {
      json.addProperty("hex", hex);
    }
    if (values != null) {
      json.add("values", values);
    }
    return VectorFile.line(json);
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(requireNonNull(hex));
  }
}
