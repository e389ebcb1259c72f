package dev.plumbline.processor.internal.document.model;

import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.Wrap;
import dev.plumbline.processor.internal.text.NumberText;
import dev.plumbline.processor.internal.types.TaggedType;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one number on the wire can be. Numbers are decimal text, so that none is rounded by a
 * reader. The components of {@link Range}, {@link Limits}, {@link Conversion} and {@link
 * Replacement} are keys in the stored JSON.
 *
 * @param raw the integers, without an "unknown" at either end
 * @param wire what they stand for, in the wire's unit
 * @param held the same in the unit of the Java field, if that is another
 * @param limits those of a JAUS scaled integer, in the wire's unit, whatever is "unknown"
 * @param conversion from the wire's unit to the Java field's, if that is another
 * @param wrap for a direction, the raw number that is sent in place of another
 * @param unknown the raw value that means "unknown"
 * @param codes an enum's codes, or the bits of a set or a presence vector
 */
public record Values(
    @Nullable Range raw,
    @Nullable Range wire,
    @Nullable Range held,
    @Nullable String unit,
    @Nullable Limits limits,
    @Nullable Conversion conversion,
    @Nullable Replacement wrap,
    @Nullable String unknown,
    List<Code> codes) {
  static final Values NONE = ofCodes(List.of());

  /** From {@code min} to {@code max}, both included, in steps of {@code resolution}. */
  public record Range(String min, String max, String resolution) {}

  /** The {@code lo} and {@code hi} of the formula for a scaled integer. */
  public record Limits(String lo, String hi) {}

  /** {@code value * factor + offset}. */
  public record Conversion(String factor, String offset) {}

  /** What rounds to {@code from} is sent as {@code to}. */
  public record Replacement(String from, String to) {}

  /** A named code or bit. */
  public record Code(long code, String name, String meaning) {}

  public boolean scaled() {
    return limits != null;
  }

  static Values ofCodes(List<Code> codes) {
    return new Values(null, null, null, null, null, null, null, null, codes);
  }

  static Values of(Shape.Scalar scalar, Meanings meanings) {
    Shape.Scalar known = scalar;
    String unknown = null;
    if (scalar instanceof Shape.OrUnknown maybe) {
      known = maybe.known();
      unknown =
          maybe.slot().exceedsLong()
              ? Long.toUnsignedString(maybe.sentinel().longValue())
              : NumberText.source(maybe.sentinel());
    }
    if (known instanceof Shape.Quantity quantity) {
      return of(quantity, unknown);
    }
    List<Code> codes = List.of();
    if (known instanceof Shape.Choice choice) {
      codes = codes(choice.type(), choice.constants(), meanings);
    } else if (known instanceof Shape.FlagSet set) {
      TaggedType element = set.type().parts().get(0);
      TaggedType type = element.classId() == null ? element.parts().get(0) : element;
      codes = codes(type, set.constants(), meanings);
    }
    return new Values(null, null, null, null, null, null, null, unknown, codes);
  }

  private static List<Code> codes(TaggedType type, List<Shape.Constant> all, Meanings meanings) {
    return all.stream()
        .map(c -> new Code(c.code(), c.name(), meanings.of(type, c.name())))
        .toList();
  }

  private static Values of(Shape.Quantity quantity, @Nullable String unknown) {
    WireSlot slot = quantity.slot();
    if (!slot.isInteger()) {
      return of(quantity, null, null, null, unknown);
    }
    Shape.Limits limits = quantity.limits();
    // A signed scaled integer is symmetric, so its most negative value is never written.
    BigInteger min = BigInteger.valueOf(slot.min() + (limits != null && slot.min() < 0 ? 1 : 0));
    BigInteger max = new BigInteger(Long.toUnsignedString(slot.exceedsLong() ? -1 : slot.max()));
    boolean losesMin = min.toString().equals(unknown);
    boolean losesMax = max.toString().equals(unknown);
    double steps = max.subtract(min).doubleValue();
    min = losesMin ? min.add(BigInteger.ONE) : min;
    max = losesMax ? max.subtract(BigInteger.ONE) : max;
    Range raw = new Range(min.toString(), max.toString(), "1");
    double step = limits == null ? 1 : (limits.hi() - limits.lo()) / steps;
    double lo = limits == null ? min.doubleValue() : limits.lo() + (losesMin ? step : 0);
    double hi = limits == null ? max.doubleValue() : limits.hi() - (losesMax ? step : 0);
    Formula formula = quantity.fromWire();
    Range held =
        formula.isIdentity()
            ? null
            : range(
                convert(formula, lo), convert(formula, hi), step * formula.factor().doubleValue());
    Range wire = limits == null ? raw : range(lo, hi, step);
    return of(quantity, raw, wire, held, unknown);
  }

  private static Values of(
      Shape.Quantity quantity,
      @Nullable Range raw,
      @Nullable Range wire,
      @Nullable Range held,
      @Nullable String unknown) {
    Shape.Limits limits = quantity.limits();
    Formula formula = quantity.fromWire();
    Wrap wrap = quantity.sent();
    return new Values(
        raw,
        wire,
        held,
        quantity.unit(),
        limits == null
            ? null
            : new Limits(NumberText.exact(limits.lo()), NumberText.exact(limits.hi())),
        formula.isIdentity()
            ? null
            : new Conversion(
                NumberText.exact(formula.factor().doubleValue()),
                NumberText.exact(formula.offset().doubleValue())),
        wrap == null
            ? null
            : new Replacement(NumberText.exact(wrap.most()), NumberText.exact(wrap.to())),
        unknown,
        List.of());
  }

  private static double convert(Formula formula, double value) {
    return value * formula.factor().doubleValue() + formula.offset().doubleValue();
  }

  private static Range range(double lo, double hi, double step) {
    return new Range(NumberText.exact(lo), NumberText.exact(hi), NumberText.exact(step));
  }
}
