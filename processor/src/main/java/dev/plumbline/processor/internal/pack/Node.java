package dev.plumbline.processor.internal.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON file. Each accessor throws a {@link PackException} that names the file and the
 * key if what is there is missing or of another type.
 *
 * @param source the file
 * @param path such as {@code message.fields[2].size}
 * @param json {@link JsonNull} if the key is absent
 */
public record Node(String source, String path, JsonElement json) {
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d{1,400}(\\.\\d{1,400})?([eE][-+]?\\d{1,3})?");

  public boolean isPresent() {
    return !json.isJsonNull();
  }

  public Node at(String key) {
    if (!json.isJsonObject()) {
      throw expected("an object");
    }
    JsonElement found =
        Objects.requireNonNullElse(json.getAsJsonObject().get(key), JsonNull.INSTANCE);
    return new Node(source, path.isEmpty() ? key : path + "." + key, found);
  }

  public <T> @Nullable T orNull(Function<Node, T> reader) {
    return isPresent() ? reader.apply(this) : null;
  }

  public <T> T or(T absent, Function<Node, T> reader) {
    return isPresent() ? reader.apply(this) : absent;
  }

  /** The elements of an array; none if it is absent. */
  public <T> List<T> list(Function<Node, T> reader) {
    if (!isPresent()) {
      return List.of();
    }
    if (!json.isJsonArray()) {
      throw expected("an array");
    }
    List<T> items = new ArrayList<>();
    for (JsonElement item : json.getAsJsonArray()) {
      items.add(reader.apply(new Node(source, path + "[" + items.size() + "]", item)));
    }
    return List.copyOf(items);
  }

  public String text() {
    if (json instanceof JsonPrimitive text && text.isString()) {
      return text.getAsString();
    }
    throw expected("a string");
  }

  /** False if absent. */
  public boolean flag() {
    if (json instanceof JsonPrimitive flag && flag.isBoolean()) {
      return flag.getAsBoolean();
    }
    if (isPresent()) {
      throw expected("true or false");
    }
    return false;
  }

  /** The constant of that name, in any case. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    for (E each : type.getEnumConstants()) {
      if (each.name().equalsIgnoreCase(text())) {
        return each;
      }
    }
    throw expected("one of " + EnumSet.allOf(type).toString().toLowerCase(Locale.ROOT));
  }

  /** Bytes, as hex in lower case. */
  public String hex() {
    if (text().length() % 2 != 0 || !text().chars().allMatch(HexFormat::isHexDigit)) {
      throw expected("bytes in hex");
    }
    return text().toLowerCase(Locale.ROOT);
  }

  /** A number, or a string that holds one. */
  public BigDecimal decimal() {
    if (json.isJsonPrimitive() && DECIMAL.matcher(json.getAsString()).matches()) {
      return new BigDecimal(json.getAsString());
    }
    throw expected("a decimal number");
  }

  /** As {@link #decimal}, or {@code NaN}, {@code Infinity} or {@code -Infinity}. */
  public double real() {
    if (!json.isJsonPrimitive() || !json.getAsString().matches("NaN|-?Infinity")) {
      decimal();
    }
    return Double.parseDouble(json.getAsString());
  }

  public double finite() {
    if (!Double.isFinite(real())) {
      throw expected("a finite number");
    }
    return real();
  }

  public BigInteger whole() {
    try {
      return decimal().toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw expected("a whole number");
    }
  }

  public long whole(long least, long most) {
    BigInteger value = whole();
    if (value.bitLength() > 63 || value.longValue() < least || value.longValue() > most) {
      throw expected("a whole number from " + least + " to " + most);
    }
    return value.longValue();
  }

  /** A size, an offset or a bit's number. */
  public int count() {
    return (int) whole(0, Integer.MAX_VALUE);
  }

  public PackException expected(String what) {
    String found =
        json.isJsonObject()
            ? "an object"
            : json.isJsonArray() ? "an array" : brief(json.toString());
    return fault(isPresent() ? "expected " + what + ", but found " + found : "is missing");
  }

  public PackException fault(String problem) {
    return new PackException(source + ": " + (path.isEmpty() ? "" : path + ": ") + problem);
  }

  /** The start of a long text, for a message. */
  public static String brief(String text) {
    return text.length() <= 60 ? text : text.substring(0, 57) + "...";
  }

  /** Text from outside, with nothing that a terminal would act on. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
