package dev.plumbline.processor.internal.message.c;

import static dev.plumbline.processor.internal.message.c.CText.integer;
import static dev.plumbline.processor.internal.message.c.CText.real;

import dev.plumbline.processor.internal.convert.ConversionSteps;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.convert.Terms;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.Wrap;
import dev.plumbline.processor.internal.message.sample.NumberConversion;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The expressions between a member and its raw number, which is an {@code int64_t} for a slot that
 * is whole. Each evaluates its operand once, and reports to the cursor {@code c}.
 */
final class CConversions {
  private CConversions() {}

  static String rawType(WireSlot slot) {
    return slot.isWhole() ? "int64_t" : slot.isFloat() ? slot.cType() : "double";
  }

  static String sentinel(Shape.OrUnknown shape) {
    return literal(shape.slot(), shape.sentinel());
  }

  private static String literal(WireSlot slot, Number raw) {
    return slot.isWhole()
        ? integer(raw.longValue())
        : "(" + rawType(slot) + ")" + real(raw.doubleValue());
  }

  /** Whether the variable {@code raw} is none of the values that mean "unknown". */
  static String isKnown(Shape.OrUnknown shape) {
    StringJoiner all = new StringJoiner(" && ");
    for (Shape.UnknownCodes codes : shape.codes()) {
      String min = literal(shape.slot(), codes.min());
      if (Double.isNaN(codes.min().doubleValue())) {
        all.add("!plumbline_is_nan((double)raw)");
      } else {
        all.add(
            codes.isSingle()
                ? "raw != " + min
                : "(raw < %s || raw > %s)".formatted(min, literal(shape.slot(), codes.max())));
      }
    }
    return all.toString();
  }

  private static String valid(Shape.Quantity number, String raw) {
    Shape.Valid valid = number.valid();
    WireSlot slot = number.slot();
    if (valid == null) {
      return raw;
    }
    return slot.isWhole()
        ? "plumbline_fit(c, %s, %s, %s)"
            .formatted(raw, literal(slot, valid.min()), literal(slot, valid.max()))
        : "(%s)plumbline_valid(c, (double)%s, %s, %s)"
            .formatted(
                rawType(slot),
                raw,
                real(valid.min().doubleValue()),
                real(valid.max().doubleValue()));
  }

  static long definedBits(Shape.FlagSet flags) {
    return flags.constants().stream().mapToLong(flag -> 1L << flag.code()).sum();
  }

  static String toRaw(Shape.Quantity quantity, String member) {
    return valid(quantity, toAnyRaw(quantity, member));
  }

  private static String toAnyRaw(Shape.Quantity quantity, String member) {
    Shape.Quantity number = CMemberType.number(quantity);
    WireSlot slot = number.slot();
    if (number.alwaysFits() && slot.isWhole()) {
      return slot.exceedsLong() ? "plumbline_signed(" + member + ", 64)" : member;
    }
    String wire = convert(NumberConversion.toWire(number), member);
    if (number.limits() != null) {
      wire = "plumbline_scale(c, %s, %s)".formatted(wire, limits(number.limits(), slot));
      return wrap(number.sent(), Primitive.LONG, wire);
    }
    wire = wrap(number.sent(), NumberConversion.wireType(number), wire);
    return slot.isWhole() ? fit(wire, slot.min(), slot.max()) : wire;
  }

  /** An integer still has to be cast to the member's type. */
  static String fromRaw(Shape.Quantity quantity, String read) {
    String raw = valid(quantity, read);
    Shape.Quantity number = CMemberType.number(quantity);
    WireSlot slot = number.slot();
    Primitive to = number.primitive();
    if (number.isUnconverted() && slot.isWhole() && to.isInteger()) {
      return raw;
    }
    String wire = slot.exceedsLong() ? fit(raw, 0, Long.MAX_VALUE) : raw;
    if (number.limits() != null) {
      wire = "plumbline_unscale(%s, %s)".formatted(raw, limits(number.limits(), slot));
    }
    String value = convert(NumberConversion.fromWire(number), wire);
    long most = Long.MAX_VALUE >> (64 - to.bits());
    return wrap(number.read(), to, to.isInteger() ? fit(value, -most - 1, most) : value);
  }

  private static String wrap(@Nullable Wrap wrap, Primitive type, String value) {
    if (wrap == null) {
      return value;
    }
    return type.isInteger()
        ? "plumbline_wrap(%s, %s, %s)"
            .formatted(value, integer((long) wrap.least()), integer((long) wrap.to()))
        : (type == Primitive.FLOAT ? "(float)plumbline_wrap_real((double)" : "plumbline_wrap_real(")
            + "%s, %s, %s)".formatted(value, real(wrap.least()), real(wrap.most()));
  }

  private static String limits(Shape.Limits limits, WireSlot slot) {
    return "%s, %s, %s, %s"
        .formatted(
            real(limits.lo()), real(limits.hi()), slot.isUnsigned() ? 0 : -slot.max(), slot.max());
  }

  private static String shift(String value, double offset) {
    return offset == 0
        ? value
        : operation(offset < 0 ? "subtract" : "add", value, Math.abs(offset));
  }

  private static String operation(String name, String value, double operand) {
    return "plumbline_%s(c, %s, %s)".formatted(name, value, real(operand));
  }

  private static String fit(String value, long min, long max) {
    return min == Long.MIN_VALUE
        ? value
        : "plumbline_fit(c, %s, %s, %s)".formatted(value, integer(min), integer(max));
  }

  /** An integer comes out as an {@code int64_t}, whatever the conversion's target. */
  private static String convert(NumberConversion conversion, String value) {
    Primitive from = conversion.from();
    Primitive to = conversion.to();
    String result = from == Primitive.DOUBLE ? value : "(double)" + value;
    if (conversion.exact()) {
      Terms terms = Terms.of(conversion.formula());
      String times = integer(terms.times().longValueExact());
      String plus = integer(terms.plus().longValueExact());
      String over = integer(terms.over().longValueExact());
      if (to.isInteger()) {
        return "plumbline_exact(c, %s, %s, %s, %s)".formatted(value, times, plus, over);
      }
      String sum = value + (times.equals("1") ? "" : " * " + times);
      sum +=
          plus.equals("0") ? "" : plus.startsWith("-") ? " - " + plus.substring(1) : " + " + plus;
      result = "plumbline_quotient((int64_t)%s, %s)".formatted(sum, over);
    } else if (!conversion.formula().isIdentity()) {
      ConversionSteps steps = ConversionSteps.of(conversion.formula());
      result = shift(result, steps.before());
      result = steps.times() == 1 ? result : operation("multiply", result, steps.times());
      result = steps.over() == 1 ? result : operation("divide", result, steps.over());
      result = shift(result, steps.after());
    } else if (from == to || (from.isInteger() && to.isInteger())) {
      return value;
    } else if (from.isInteger()) {
      return "(" + to.keyword() + ")" + value;
    }
    if (to.isInteger()) {
      return "plumbline_round(c, " + result + ")";
    }
    return to == Primitive.FLOAT ? "plumbline_narrow(c, " + result + ")" : result;
  }
}
