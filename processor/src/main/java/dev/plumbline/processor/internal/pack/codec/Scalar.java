package dev.plumbline.processor.internal.pack.codec;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.FieldValues;
import dev.plumbline.processor.internal.pack.FieldValues.Code;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.text.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Turns the raw value of a number, boolean, enum or set of flags into its value, and back. */
public record Scalar(Role role, Slot slot, FieldValues values) {
  public static Scalar of(PackField field) {
    return new Scalar(field.role(), requireNonNull(field.slot()), field.values());
  }

  /** Whether a number's value is its raw value. */
  public boolean isPlain() {
    return values.conversion() == null && values.limits() == null;
  }

  /** What one raw step adds to the value. */
  public double step() {
    FieldValues.Limits limits = values.limits();
    return factor() * (limits == null ? 1 : (limits.hi() - limits.lo()) / steps());
  }

  /** The least raw value that is sent: a signed scaled integer is symmetric. */
  public BigInteger least() {
    return values.limits() != null && slot.isSigned() ? slot.max().negate() : slot.min();
  }

  /** The value of a raw number, which need not be whole. */
  public double value(double raw) {
    FieldValues.Limits limits = values.limits();
    double wire = limits == null ? raw : bias(limits) + raw * (limits.hi() - limits.lo()) / steps();
    double value = wire * factor() + offset();
    if (isPlain() || !Double.isFinite(value)) {
      return value;
    }
    // 3 steps of 0.1 are 0.3, though the doubles multiply to a neighbour of that.
    double round = new BigDecimal(value).round(new MathContext(15)).doubleValue();
    return Math.abs(round - value) <= 2 * Math.ulp(value) ? round : value;
  }

  /** The raw number of a value, before it is rounded. */
  public double unrounded(double value) {
    double wire = (value - offset()) / factor();
    FieldValues.Limits limits = values.limits();
    return limits == null ? wire : (wire - bias(limits)) * steps() / (limits.hi() - limits.lo());
  }

  /** The codes for "no value" that a raw value is among, if any. */
  public @Nullable Span unknown(Number raw) {
    return values.unknowns().stream().filter(span -> span.contains(raw)).findFirst().orElse(null);
  }

  /** Throws a {@link CodecException} if the raw value makes a message malformed. */
  public JsonElement decode(Number raw) {
    if (unknown(raw) != null) {
      return JsonNull.INSTANCE;
    }
    requireValid(raw);
    if (role == Role.NUMBER) {
      return isPlain() && raw instanceof BigInteger
          ? new JsonPrimitive(raw)
          : json(value(raw.doubleValue()));
    }
    if (role == Role.BOOLEAN) {
      return new JsonPrimitive(raw.longValue() != 0);
    }
    if (role == Role.FLAGS) {
      JsonArray names = new JsonArray();
      values.codes().stream()
          .filter(bit -> (raw.longValue() >> bit.code() & 1) != 0)
          .forEach(bit -> names.add(bit.name()));
      return names;
    }
    String name =
        values.codes().stream()
            .filter(code -> code.code() == raw.longValue())
            .map(Code::name)
            .findFirst()
            .orElse(values.fallback());
    if (name == null) {
      throw new CodecException(raw + " is not one of its codes");
    }
    return new JsonPrimitive(name);
  }

  /** Throws a {@link CodecException} if the value cannot be sent. */
  public Number encode(JsonElement value) {
    if (value.isJsonNull()) {
      if (values.unknown() == null) {
        throw new CodecException("it must have a value");
      }
      return values.unknown();
    }
    Number raw =
        switch (role) {
          case BOOLEAN -> BigInteger.valueOf(value.getAsBoolean() ? 1 : 0);
          case ENUM -> BigInteger.valueOf(code(value));
          case FLAGS ->
              BigInteger.valueOf(
                  value.getAsJsonArray().asList().stream()
                      .mapToLong(name -> 1L << code(name))
                      .reduce(0, (a, b) -> a | b));
          default -> slot.isWhole() ? whole(value) : Double.valueOf(real(value.getAsDouble()));
        };
    if (unknown(raw) != null) {
      throw new CodecException("it would be sent as " + raw + ", which means no value");
    }
    requireValid(raw);
    return raw;
  }

  /** A number in the same digits on every JDK. JSON has only strings for NaN and the infinities. */
  public static JsonPrimitive json(double value) {
    String text = NumberText.exact(value);
    return Double.isFinite(value)
        ? new JsonPrimitive(new BigDecimal(text))
        : new JsonPrimitive(text);
  }

  private BigInteger whole(JsonElement value) {
    double real = unrounded(value.getAsDouble());
    if (!Double.isFinite(real)) {
      throw new CodecException(value + " does not fit");
    }
    BigDecimal exact = isPlain() ? value.getAsBigDecimal() : new BigDecimal(real);
    BigInteger raw = exact.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    if (values.wrap() != null && raw.doubleValue() == values.wrap().from()) {
      raw = BigInteger.valueOf((long) values.wrap().to());
    }
    if (raw.compareTo(least()) < 0 || raw.compareTo(slot.max()) > 0) {
      throw new CodecException(value + " does not fit");
    }
    return raw;
  }

  private double real(double value) {
    byte[] bytes = new byte[slot.size()];
    Slots.put(bytes, 0, slot, false, unrounded(value));
    double raw = Slots.get(bytes, 0, slot, false).doubleValue();
    if (Double.isInfinite(raw) && Double.isFinite(value)) {
      throw new CodecException(value + " does not fit");
    }
    return values.wrap() != null && raw == values.wrap().from() ? values.wrap().to() : raw;
  }

  private long code(JsonElement name) {
    return values.codes().stream()
        .filter(code -> code.name().equals(name.getAsString()))
        .findFirst()
        .orElseThrow(() -> new CodecException(name + " is not one of its codes"))
        .code();
  }

  private void requireValid(Number raw) {
    Span valid = values.valid();
    if (valid != null && !valid.contains(raw)) {
      throw new CodecException(
          "the raw value %s is outside the valid range, %s to %s"
              .formatted(raw, valid.min(), valid.max()));
    }
  }

  private double factor() {
    return values.conversion() == null ? 1 : values.conversion().factor();
  }

  private double offset() {
    return values.conversion() == null ? 0 : values.conversion().offset();
  }

  private double steps() {
    return slot.max().subtract(least()).doubleValue();
  }

  private double bias(FieldValues.Limits limits) {
    return slot.isSigned() ? (limits.lo() + limits.hi()) / 2 : limits.lo();
  }
}
