package dev.plumbline.processor.internal.schema;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the method that tells whether a MAVLink field holds its {@code invalid} value. */
final class InvalidValues {
  private static final Pattern LIMIT = Pattern.compile("(U?)INT(8|16|32|64)_(MAX|MIN)");

  private InvalidValues() {}

  static void write(
      Field field, String component, Names members, Schema schema, JavaSource source) {
    String invalid = field.notes().invalid().strip();
    Primitive type = field.primitive();
    if (invalid.isEmpty() || type == null) {
      return;
    }
    boolean array = field.arity() != Field.Arity.ONE;
    boolean each = array && !invalid.matches("\\[.*[:,]]");
    String value = "this." + component + (each ? "[index]" : array ? "[0]" : "");
    String test =
        type.isText()
            ? "!" + value + ".isEmpty()"
            : test(
                field,
                type,
                array && type.size == 1 && type.isUnsigned() ? "(" + value + " & 0xFF)" : value,
                invalid.replaceAll("^\\[|[:,]?]$", ""),
                schema);
    source.add(
        "\n  /** Whether %s{@code %s} holds a value, and not the one that means \"invalid\". */\n  public boolean %s(%s) {\n    return %s;\n  }",
        each ? "an element of " : "",
        component,
        members.claim("has" + Names.type(field.name())),
        each ? "int index" : "",
        test);
  }

  private static String test(
      Field field, Primitive type, String value, String invalid, Schema schema) {
    if (invalid.equalsIgnoreCase("NaN")) {
      return "!java.lang.Double.isNaN(" + value + ")";
    }
    if (invalid.matches("-?\\d{1,20}\\.\\d{1,20}")) {
      return value + " != " + invalid + (type == Primitive.FLOAT32 ? "f" : "");
    }
    Codes codes = schema.codes(field.notes().codes());
    Codes.Entry entry = codes == null ? null : codes.entries().get(invalid);
    Matcher limit = LIMIT.matcher(invalid);
    BigInteger number;
    if (limit.matches()) {
      boolean unsigned = !limit.group(1).isEmpty();
      BigInteger end =
          BigInteger.ONE.shiftLeft(Integer.parseInt(limit.group(2)) - (unsigned ? 0 : 1));
      number =
          limit.group(3).equals("MAX")
              ? end.subtract(BigInteger.ONE)
              : unsigned ? BigInteger.ZERO : end.negate();
    } else {
      number = entry == null ? MavlinkSchema.integer(invalid, field.place()) : entry.value();
    }
    return value + " != " + type.literal(number);
  }
}
