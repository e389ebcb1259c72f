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
 * @param sheet what a data sheet adds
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
    List<Code> codes,
    Sheet sheet) {
  static final Values NONE = ofCodes(List.of());

  /** From {@code min} to {@code max}, both included, in steps of {@code resolution}. */
  public record Range(String min, String max, String resolution) {}

  /** The {@code lo} and {@code hi} of the formula for a scaled integer. */
  public record Limits(String lo, String hi) {}

  /** {@code value * factor + offset}. */
  public record Conversion(String factor, String offset) {}

  /** What rounds to {@code from} is sent as {@code to}. */
  public record Replacement(String from, String to) {}

  /**
   * What a data sheet adds. The components of its parts are keys in the stored JSON too.
   *
   * @param unknowns all the codes that mean "unknown", unless that is just one with no label
   * @param fallback the constant that an unlisted code is read as
   */
  public record Sheet(
      @Nullable Linear linear,
      @Nullable Valid valid,
      List<Unknown> unknowns,
      @Nullable String fallback) {
    static final Sheet NONE = new Sheet(null, null, List.of(), null);
  }

  /** The value in {@code unit} is raw × scale + offset. */
  public record Linear(String scale, String offset, @Nullable String unit) {}

  /** The valid raw values, and the range as it was declared. */
  public record Valid(String min, String max, String text) {}

  /** Raw values that mean "unknown", and why. */
  public record Unknown(String min, String max, @Nullable String label) {}

  /** A named code or bit. */
  public record Code(long code, String name, String meaning) {}

  public boolean scaled() {
    return limits != null;
  }

  static Values ofCodes(List<Code> codes) {
    return new Values(null, null, null, null, null, null, null, null, codes, Sheet.NONE);
  }

  static Values of(Shape.Scalar scalar, Meanings meanings) {
    Shape.OrUnknown maybe = scalar instanceof Shape.OrUnknown it ? it : null;
    Shape.Scalar known = maybe == null ? scalar : maybe.known();
    String unknown = maybe == null ? null : raw(maybe.slot(), maybe.sentinel());
    List<Shape.UnknownCodes> spare = maybe == null ? List.of() : maybe.codes();
    Sheet sheet = sheet(known, spare);
    if (known instanceof Shape.Quantity quantity) {
      return of(quantity, spare, unknown, sheet);
    }
    List<Code> codes = List.of();
    if (known instanceof Shape.Choice choice) {
      codes = codes(choice.type(), choice.constants(), meanings);
    } else if (known instanceof Shape.FlagSet set) {
      TaggedType element = set.type().parts().get(0);
      TaggedType type = element.classId() == null ? element.parts().get(0) : element;
      codes = codes(type, set.constants(), meanings);
    }
    return new Values(null, null, null, null, null, null, null, unknown, codes, sheet);
  }

  private static Sheet sheet(Shape.Scalar known, List<Shape.UnknownCodes> spare) {
    WireSlot slot = known.slot();
    boolean plain = spare.size() == 1 && spare.get(0).isSingle() && spare.get(0).label().isEmpty();
    List<Unknown> unknowns =
        plain
            ? List.of()
            : spare.stream()
                .map(
                    each ->
                        new Unknown(
                            raw(slot, each.min()),
                            raw(slot, each.max()),
                            each.label().isEmpty() ? null : each.label()))
                .toList();
    if (!(known instanceof Shape.Quantity number)) {
      return new Sheet(
          null, null, unknowns, known instanceof Shape.Choice choice ? choice.fallback() : null);
    }
    Shape.Linear linear = number.linear();
    Shape.Valid valid = number.valid();
    return new Sheet(
        linear == null
            ? null
            : new Linear(
                NumberText.exact(linear.scale().doubleValue()),
                NumberText.exact(linear.offset().doubleValue()),
                number.unit()),
        valid == null
            ? null
            : new Valid(raw(slot, valid.min()), raw(slot, valid.max()), valid.text()),
        unknowns,
        null);
  }

  private static String raw(WireSlot slot, Number number) {
    return slot.exceedsLong()
        ? Long.toUnsignedString(number.longValue())
        : NumberText.source(number);
  }

  private static List<Code> codes(TaggedType type, List<Shape.Constant> all, Meanings meanings) {
    return all.stream()
        .map(c -> new Code(c.code(), c.name(), meanings.of(type, c.name())))
        .toList();
  }

  private static Values of(
      Shape.Quantity quantity,
      List<Shape.UnknownCodes> spare,
      @Nullable String unknown,
      Sheet sheet) {
    WireSlot slot = quantity.slot();
    if (!slot.isInteger()) {
      return of(quantity, null, null, null, unknown, sheet);
    }
    Shape.Limits limits = quantity.limits();
    // A signed scaled integer is symmetric, so its most negative value is never written.
    BigInteger least = BigInteger.valueOf(slot.min() + (limits != null && slot.min() < 0 ? 1 : 0));
    BigInteger most = whole(slot, slot.exceedsLong() ? -1 : slot.max());
    Shape.Valid valid = quantity.valid();
    BigInteger min = valid == null ? least : whole(slot, valid.min());
    BigInteger max = valid == null ? most : whole(slot, valid.max());
    for (int pass = 0; pass < spare.size(); pass++) {
      for (Shape.UnknownCodes codes : spare) {
        min = codes.holds(min.longValue()) ? whole(slot, codes.max()).add(BigInteger.ONE) : min;
        max =
            codes.holds(max.longValue()) ? whole(slot, codes.min()).subtract(BigInteger.ONE) : max;
      }
    }
    Range raw = new Range(min.toString(), max.toString(), "1");
    double step =
        limits == null ? 1 : (limits.hi() - limits.lo()) / most.subtract(least).doubleValue();
    double lo =
        limits == null ? min.doubleValue() : limits.lo() + step * min.subtract(least).doubleValue();
    double hi =
        limits == null ? max.doubleValue() : limits.hi() - step * most.subtract(max).doubleValue();
    Formula formula = quantity.fromWire();
    Range held =
        formula.isIdentity()
            ? null
            : range(
                convert(formula, lo), convert(formula, hi), step * formula.factor().doubleValue());
    Range wire = limits == null ? raw : range(lo, hi, step);
    return of(quantity, raw, wire, held, unknown, sheet);
  }

  private static BigInteger whole(WireSlot slot, Number number) {
    return new BigInteger(raw(slot, number.longValue()));
  }

  private static Values of(
      Shape.Quantity quantity,
      @Nullable Range raw,
      @Nullable Range wire,
      @Nullable Range held,
      @Nullable String unknown,
      Sheet sheet) {
    Shape.Limits limits = quantity.limits();
    Formula formula = quantity.fromWire();
    Wrap wrap = quantity.sent();
    return new Values(
        raw,
        wire,
        held,
        sheet.linear() == null ? quantity.unit() : null,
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
        List.of(),
        sheet);
  }

  private static double convert(Formula formula, double value) {
    return value * formula.factor().doubleValue() + formula.offset().doubleValue();
  }

  private static Range range(double lo, double hi, double step) {
    return step < 0
        ? range(hi, lo, -step)
        : new Range(NumberText.exact(lo), NumberText.exact(hi), NumberText.exact(step));
  }
}
