package dev.plumbline.processor.internal.pack.vectors;

import com.google.gson.JsonPrimitive;
import dev.plumbline.annotations.WireType;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.pack.FieldValues.Span;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.codec.CodecException;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the values of one number on which all correct implementations agree, however they order
 * their arithmetic in doubles, and whether or not they keep the number in the record's type.
 */
final class NumberSamples {
  /** Beyond this, the error of a few operations on doubles nears half a raw step. */
  private static final BigDecimal SURE = BigDecimal.valueOf(1L << 44);

  private static final BigDecimal TENTH = new BigDecimal("0.1");

  final Scalar number;
  private final Held held;
  private final double turn;

  /** The raw values that have a value, which the record's type can hold. */
  final BigDecimal least;

  final BigDecimal most;

  /** What every correct encoder does with a value. */
  enum Outcome {
    SENT,
    REFUSED,
    UNSURE
  }

  NumberSamples(PackField field) {
    number = Scalar.of(field);
    held = Held.of(field);
    turn = turn(field);
    least = bound(-1);
    most = bound(1);
  }

  /** Whether nothing is computed, so that every raw value is as good as another. */
  boolean isExact() {
    return number.isPlain() && held.isInteger() && number.slot().isWhole();
  }

  /** The last raw value that has a value, on the side of {@code sign}. */
  private BigDecimal edge(int sign) {
    Slot slot = number.slot();
    double real =
        slot.type() == WireType.FLOAT64
            ? Double.MAX_VALUE
            : slot.isFloat() ? Float.MAX_VALUE : 250e24;
    BigDecimal edge =
        slot.isWhole()
            ? new BigDecimal(sign > 0 ? slot.max() : number.least())
            : new BigDecimal(sign * real);
    Span valid = number.values().valid();
    Number stated = valid == null ? null : sign > 0 ? valid.max() : valid.min();
    if (stated != null && Double.isFinite(stated.doubleValue())) {
      edge = inner(sign, edge, decimal(stated));
    }
    for (int i = 0; slot.isWhole() && i < 64; i++) {
      Span unknown = number.unknown(edge.toBigInteger());
      if (unknown == null && !wraps(edge.doubleValue())) {
        break;
      }
      edge =
          (unknown == null ? edge : decimal(sign > 0 ? unknown.min() : unknown.max()))
              .subtract(BigDecimal.valueOf(sign));
    }
    return edge;
  }

  private BigDecimal bound(int sign) {
    boolean whole = number.slot().isWhole();
    if (isExact() || (!whole && number.isPlain() && held == Held.DOUBLE)) {
      return edge(sign);
    }
    double reach = number.unrounded(sign * Math.signum(number.step()) * held.reach());
    // A generated codec computes in signed 64-bit integers, and a conversion must not overflow.
    double room = whole ? 0x1p63 - 1024 : held.isInteger() ? 0x1p40 : 1e30;
    BigDecimal bound =
        inner(
            sign,
            edge(sign),
            new BigDecimal(Double.isNaN(reach) ? 0 : Math.max(-room, Math.min(room, reach))));
    return whole ? bound.setScale(0, sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING) : bound;
  }

  /**
   * A value, positive on the wire if it can be, which differs with {@code index} and fills its
   * bytes.
   */
  JsonPrimitive typical(int index) {
    JsonPrimitive value =
        within(most.signum() > 0 ? least.max(BigDecimal.ZERO) : least, most, index);
    value = value == null ? within(least, most, index) : value;
    value = value == null ? extreme(-1) : value;
    if (value == null) {
      throw new CodecException("no value can be sent");
    }
    return value;
  }

  @Nullable JsonPrimitive negative() {
    return least.signum() < 0 ? within(most.min(BigDecimal.ZERO), least, 1) : null;
  }

  /** A value less than half of the way from one raw number to another, which decodes as itself. */
  private @Nullable JsonPrimitive within(BigDecimal from, BigDecimal to, int index) {
    boolean whole = number.slot().isWhole();
    BigDecimal reach = whole ? SURE : BigDecimal.valueOf(500);
    BigDecimal way =
        isExact() ? to.subtract(from) : to.subtract(from).min(reach).max(reach.negate());
    for (int i = 0; i < 16; i++) {
      // Multiples of the golden ratio stay apart, so no two neighbouring fields are alike.
      BigDecimal raw =
          from.add(
              way.multiply(
                  new BigDecimal(0.1 + 0.39 * ((index + i + 1) * 0.6180339887498949 % 1))));
      JsonPrimitive value =
          sent(whole ? raw.setScale(0, RoundingMode.UP) : raw.round(new MathContext(4)));
      if (value != null && !wraps(Math.rint(number.unrounded(value.getAsDouble())))) {
        return value;
      }
    }
    return null;
  }

  /** The value furthest to one side that is surely sent. */
  @Nullable JsonPrimitive extreme(int sign) {
    boolean whole = number.slot().isWhole();
    BigDecimal raw = sign > 0 ? most : least;
    raw = whole && !isExact() ? inner(sign, raw, SURE.multiply(BigDecimal.valueOf(sign))) : raw;
    // An encoder may test the range before it rounds, so a computed value keeps a little inside.
    BigDecimal step = whole ? TENTH : raw.abs().max(BigDecimal.ONE).movePointLeft(6);
    JsonPrimitive value = number.isPlain() || (whole && held.isInteger()) ? sent(raw) : null;
    for (int i = 0; value == null && i < 48; i++, step = step.add(step)) {
      value = sent(raw.subtract(step.multiply(BigDecimal.valueOf(sign))));
    }
    return value;
  }

  /**
   * The value of a raw number that need not be whole, if it is within the range and surely sent.
   */
  @Nullable JsonPrimitive sent(BigDecimal raw) {
    JsonPrimitive value = sure(raw, Outcome.SENT);
    if (value == null || roundsToATurn(value.getAsDouble())) {
      return null;
    }
    double back = number.unrounded(value.getAsDouble());
    return back >= edge(-1).doubleValue() && back <= edge(1).doubleValue() ? value : null;
  }

  /** The value of a raw number, if every correct encoder does the same with it. */
  @Nullable JsonPrimitive sure(BigDecimal raw, Outcome outcome) {
    JsonPrimitive value = value(raw);
    return value != null && outcome(value) == outcome ? value : null;
  }

  /** Whether a raw value decodes to one value, whatever type holds it. */
  boolean isRead(BigDecimal raw) {
    JsonPrimitive value = value(raw);
    return value != null && !roundsToATurn(value.getAsDouble());
  }

  /** A value just beyond one end of the range. */
  @Nullable JsonPrimitive beyond(int sign) {
    Slot slot = number.slot();
    if (!slot.isInteger() && number.values().valid() == null) {
      return null;
    }
    BigDecimal step =
        slot.isWhole() ? BigDecimal.ONE : edge(sign).abs().max(BigDecimal.ONE).movePointLeft(2);
    if (number.values().limits() != null) {
      // A scaled integer takes a value that passes its limit by a float's rounding.
      step = new BigDecimal(slot.max().shiftRight(7)).add(step);
    }
    JsonPrimitive value = null;
    for (int i = 0; value == null && i < 32; i++, step = step.add(step)) {
      value = sure(edge(sign).add(step.multiply(BigDecimal.valueOf(sign))), Outcome.REFUSED);
    }
    return value;
  }

  /**
   * A value halfway between an even raw number and the next from zero, if it is a tie in decimal
   * and in each way that doubles may compute it.
   */
  @Nullable JsonPrimitive tie(int sign) {
    double factor = number.step();
    double offset = number.value(0);
    boolean binary = Math.abs(factor) == Math.scalb(1.0, Math.getExponent(factor));
    if (!number.slot().isWhole() || number.values().limits() != null || (offset != 0 && !binary)) {
      return null;
    }
    BigDecimal decimal = Scalar.json(factor).getAsBigDecimal();
    double inverse = BigDecimal.ONE.divide(decimal, MathContext.DECIMAL128).doubleValue();
    // Each power of 5 cancels one of the factor's decimals, until the value is exact in binary.
    for (long odd = 5; odd < 1L << 32; odd *= 5) {
      BigDecimal raw = BigDecimal.valueOf(sign * odd * 5, 1);
      BigDecimal exact = raw.multiply(decimal).add(Scalar.json(offset).getAsBigDecimal());
      JsonPrimitive value = held.nearest(exact, number);
      double v = exact.doubleValue();
      double half = raw.doubleValue();
      if (value != null
          && new BigDecimal(value.getAsDouble()).compareTo(exact) == 0
          && DoubleStream.of(
                  (v - offset) / factor,
                  (v - offset) * (1 / factor),
                  v * inverse - offset * inverse)
              .allMatch(x -> x == half)
          && half > least.doubleValue()
          && half < most.doubleValue()
          && raw(value) != null) {
        return value;
      }
    }
    return null;
  }

  private Outcome outcome(JsonPrimitive value) {
    double real = value.getAsDouble();
    double span =
        number.values().limits() == null
            ? 0
            : Math.abs(number.step()) * number.slot().max().doubleValue();
    // The digits of a large double are not its exact value, and an encoder may go by either.
    boolean exact =
        number.isPlain()
            && (held.isInteger() || !number.slot().isWhole() || Math.abs(real) < 0x1p52);
    double error = exact ? 0 : (Math.abs(real) + Math.abs(number.value(0)) + span) * 0x1p-48;
    Number low = raw(error == 0 ? value : new JsonPrimitive(real - error));
    Number high = raw(error == 0 ? value : new JsonPrimitive(real + error));
    if (low == null || high == null) {
      return low == null && high == null && raw(value) == null ? Outcome.REFUSED : Outcome.UNSURE;
    }
    // A converted float is judged within its tolerance.
    boolean agree = number.slot().isFloat() ? raw(value) != null : low.equals(high);
    return agree ? Outcome.SENT : Outcome.UNSURE;
  }

  private @Nullable Number raw(JsonPrimitive value) {
    try {
      return number.encode(value);
    } catch (CodecException refused) {
      return null;
    }
  }

  private @Nullable JsonPrimitive value(BigDecimal raw) {
    double real = number.value(raw.doubleValue());
    return Double.isFinite(real)
        ? held.nearest(number.isPlain() ? raw : new BigDecimal(real), number)
        : null;
  }

  private boolean wraps(double raw) {
    return number.values().wrap() != null && number.values().wrap().from() == raw;
  }

  /** A heading that only the record's type rounds to a whole turn may be read as 0, or not. */
  private boolean roundsToATurn(double value) {
    return held != Held.DOUBLE && Math.abs(value - turn) <= (held.isInteger() ? 1 : turn * 0x1p-22);
  }

  private static double turn(PackField field) {
    String unit = field.item().unit();
    try {
      return unit == null || !"HEADING".equals(field.item().kind())
          ? Double.NaN
          : UnitConversion.between(Measure.parse("deg"), Measure.parse(unit))
              .map(change -> change.apply(360))
              .orElse(Double.NaN);
    } catch (InvalidUnitException notOurs) {
      return Double.NaN;
    }
  }

  static BigDecimal decimal(Number raw) {
    return raw instanceof BigInteger whole
        ? new BigDecimal(whole)
        : new BigDecimal(raw.doubleValue());
  }

  private static BigDecimal inner(int sign, BigDecimal one, BigDecimal other) {
    return sign > 0 ? one.min(other) : one.max(other);
  }
}
