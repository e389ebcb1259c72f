package dev.plumbline.processor.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decodes a message as a contractor would: from the pack's JSON and the rules in docs/pack.md, with
 * none of Plumbline's code. A record is a map, an enum is its name, and a missing value is null.
 */
final class JsonDecoder {
  private final List<JsonObject> rows = new ArrayList<>();
  private final byte[] bytes;
  private final Charset charset;
  private final boolean cdr;
  private final boolean bigEndian;
  private int at;
  private BigInteger word = BigInteger.ZERO;

  private JsonDecoder(JsonObject message, byte[] given) {
    message.getAsJsonArray("fields").forEach(row -> rows.add(row.getAsJsonObject()));
    String format = text(message, "format");
    bytes = format.equals("MAVLINK") ? Arrays.copyOf(given, integer(message, "size")) : given;
    charset = Charset.forName(text(message, "charset"));
    cdr = format.equals("CDR");
    bigEndian = cdr ? given[1] == 0 : text(message, "byteOrder").equals("big");
  }

  static Map<String, Object> decode(JsonObject pack, byte[] bytes) {
    JsonDecoder decoder = new JsonDecoder(pack.getAsJsonObject("message"), bytes);
    Map<String, Object> message = decoder.record(0, decoder.rows.size());
    if (decoder.at != decoder.bytes.length) {
      throw new AssertionError("read " + decoder.at + " of " + decoder.bytes.length + " bytes");
    }
    return message;
  }

  /** Reads the rows from {@code first} to just before {@code end}, by their own last names. */
  private Map<String, Object> record(int first, int end) {
    Map<String, Object> values = new HashMap<>();
    BigInteger presence = BigInteger.ZERO;
    JsonObject count = null;
    for (int i = first; i < end; i++) {
      JsonObject row = rows.get(i);
      switch (text(row, "role")) {
        case "prefix", "encapsulation", "reserved" -> at += integer(row, "size");
        case "padding" -> {}
        case "presence" -> presence = whole(row);
        case "count" -> count = row;
        default -> {
          int next = after(i);
          boolean sent = !row.has("presenceBit") || presence.testBit(integer(row, "presenceBit"));
          String name = text(row, "name").replaceAll(".*\\.", "");
          values.put(name, sent ? field(i, next, count, values) : null);
          i = next - 1;
        }
      }
    }
    return values;
  }

  /** The first row that is no part of a field. */
  private int after(int field) {
    String name = text(rows.get(field), "name");
    int next = field + 1;
    while (next < rows.size()
        && (text(rows.get(next), "name").startsWith(name + ".")
            || text(rows.get(next), "name").startsWith(name + "[]"))) {
      next++;
    }
    return next;
  }

  private Object field(int index, int end, JsonObject count, Map<String, Object> earlier) {
    JsonObject row = rows.get(index);
    String role = text(row, "role");
    if (role.equals("record")) {
      return record(index + 1, end);
    }
    if (!row.has("length")) {
      Object value = scalar(row, false);
      boolean placed = row.has("offset") && !text(row, "name").contains("[]");
      if (placed && integer(row, "offset") + integer(row, "size") != at) {
        throw new AssertionError(row + " ends at " + at);
      }
      return value;
    }
    JsonObject rule = row.getAsJsonObject("length");
    String by = text(rule, "by");
    int length =
        switch (by) {
          case "fixed" -> integer(rule, "max");
          case "count" -> whole(count).intValueExact();
          case "field" ->
              ((Number) earlier.get(text(rule, "field"))).intValue() + integer(rule, "plus");
          default -> beforeNul(bytes.length - at) + 1;
        };
    if (role.equals("text")) {
      boolean endsAtNul = by.equals("fixed") || by.equals("nul");
      String text =
          new String(bytes, at, endsAtNul ? beforeNul(length) : length - (cdr ? 1 : 0), charset);
      at += length;
      return text;
    }
    List<Object> items = new ArrayList<>();
    while (items.size() < length) {
      items.add(
          role.equals("array")
              ? record(index + 1, end).values().iterator().next()
              : scalar(row, items.isEmpty()));
    }
    return items;
  }

  private int beforeNul(int most) {
    int length = 0;
    while (length < most && bytes[at + length] != 0) {
      length++;
    }
    return length;
  }

  private Object scalar(JsonObject row, boolean first) {
    Number raw = raw(row);
    if (first && row.has("noEstimate") && isSame(raw, text(row, "noEstimate"))) {
      return raw;
    }
    if (row.has("unknown") && isSame(raw, text(row, "unknown"))) {
      return null;
    }
    String role = text(row, "role");
    if (role.equals("number")) {
      return number(row, raw);
    }
    if (role.equals("boolean")) {
      return raw.longValue() != 0;
    }
    Set<String> names = new HashSet<>();
    for (JsonElement each : row.getAsJsonArray("codes")) {
      long code = each.getAsJsonObject().get("code").getAsLong();
      if (role.equals("enum") ? raw.longValue() == code : (raw.longValue() >> code & 1) != 0) {
        names.add(text(each.getAsJsonObject(), "name"));
      }
    }
    return role.equals("enum") ? names.iterator().next() : names;
  }

  private static boolean isSame(Number raw, String text) {
    if (raw instanceof BigInteger) {
      return raw.equals(new BigInteger(text));
    }
    double value = Double.parseDouble(text);
    return raw.doubleValue() == value || raw.equals(value);
  }

  private static Number number(JsonObject row, Number raw) {
    Number value = raw;
    if (row.has("scaled")) {
      double lo = row.getAsJsonObject("limits").get("lo").getAsDouble();
      double hi = row.getAsJsonObject("limits").get("hi").getAsDouble();
      double count = Math.pow(2, row.has("bits") ? integer(row, "bits") : 8 * width(row));
      value =
          text(row, "wireType").startsWith("u")
              ? lo + raw.doubleValue() * (hi - lo) / (count - 1)
              : (lo + hi) / 2 + raw.doubleValue() * (hi - lo) / (count - 2);
    }
    JsonObject change = row.getAsJsonObject("conversion");
    if (change == null) {
      return value;
    }
    return value.doubleValue() * change.get("factor").getAsDouble()
        + change.get("offset").getAsDouble();
  }

  private Number raw(JsonObject row) {
    String type = text(row, "wireType");
    return switch (type) {
      case "float32" -> (Number) (double) Float.intBitsToFloat(take(4).intValue());
      case "float64" -> (Number) Double.longBitsToDouble(take(8).longValue());
      case "timestamp" -> signed(take(8), 64).multiply(BigInteger.valueOf(1_000_000)).add(take(4));
      case "engineering_a" -> engineering(1, 2);
      case "engineering_b" -> engineering(2, 4);
      case "engineering_c" -> engineering(4, 9);
      default -> whole(row);
    };
  }

  private Number engineering(int width, int decimals) {
    boolean negative = take(1).signum() != 0;
    BigDecimal digits = new BigDecimal(take(width)).add(new BigDecimal(take(width), decimals));
    int prefix = "yzafpnum kMGTPEZY".indexOf(take(1).intValue());
    return (negative ? -1 : 1) * digits.scaleByPowerOfTen(3 * prefix - 24).doubleValue();
  }

  private BigInteger whole(JsonObject row) {
    word = row.has("sharesWord") ? word : take(width(row));
    int bits = row.has("bits") ? integer(row, "bits") : 8 * width(row);
    BigInteger value =
        word.shiftRight(row.has("lowBit") ? integer(row, "lowBit") : 0)
            .mod(BigInteger.ONE.shiftLeft(bits));
    return text(row, "wireType").startsWith("u") ? value : signed(value, bits);
  }

  private static BigInteger signed(BigInteger value, int bits) {
    return value.testBit(bits - 1) ? value.subtract(BigInteger.ONE.shiftLeft(bits)) : value;
  }

  private BigInteger take(int size) {
    at += cdr ? Math.floorMod(4 - at, size) : 0;
    byte[] number = new byte[size];
    for (int i = 0; i < size; i++) {
      number[bigEndian ? i : size - 1 - i] = bytes[at++];
    }
    return new BigInteger(1, number);
  }

  private static int width(JsonObject row) {
    return Integer.parseInt(text(row, "wireType").replaceAll("\\D", "")) / 8;
  }

  private static String text(JsonObject object, String key) {
    return object.get(key).getAsString();
  }

  private static int integer(JsonObject object, String key) {
    return object.get(key).getAsInt();
  }
}
