package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Terms;
import dev.plumbline.processor.internal.errors.Key;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a field's valid range into raw numbers, in which both encoding and decoding test it. */
final class RangePlanner {
  private static final String NUMBER = "([-+]?\\d{1,40}(?:\\.\\d{1,40})?(?:[eE][-+]?\\d{1,3})?)?";
  private static final Pattern RANGE =
      Pattern.compile(" *+" + NUMBER + " *+\\.\\. *+" + NUMBER + " *+((?![.,]).*)");

  private RangePlanner() {}

  /**
   * Each end is the raw number that its value is sent as, so every value in the range can be sent.
   */
  static Shape.Valid plan(String text, Shape.Quantity number, WireSpec spec) {
    WireSlot slot = number.slot();
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches() || (range.group(1) == null && range.group(2) == null)) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "has the range '" + text + "', which cannot be read",
          "write its ends and their unit, such as \"-90..90 deg\" or \"0.. m\"");
    }
    if (!slot.isCType()) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "has a range, which " + slot + " cannot have",
          "check it in the record's constructor");
    }
    Formula toRaw = toRaw(range.group(3).isEmpty() ? null : range.group(3), number, spec);
    BigDecimal low = range.group(1) == null ? null : new BigDecimal(range.group(1));
    BigDecimal high = range.group(2) == null ? null : new BigDecimal(range.group(2));
    if (low != null && high != null && low.compareTo(high) > 0) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "has the range '" + text + "', which is empty",
          "put the lower end first");
    }
    boolean reversed = toRaw.factor().doubleValue() < 0;
    return new Shape.Valid(
        end(reversed ? high : low, false, toRaw, number, spec),
        end(reversed ? low : high, true, toRaw, number, spec),
        text.strip());
  }

  private static Formula toRaw(@Nullable String stated, Shape.Quantity number, WireSpec spec) {
    String unit = number.unit();
    if (stated == null ? unit != null && !unit.equals("1") : unit == null) {
      throw spec.refusal(
          Key.MESSAGE_UNIT,
          unit == null ? "has a range in " + stated + ", but no unit" : "has a range with no unit",
          unit == null
              ? "tag it with @Si or @Unit"
              : "end the range with the unit that its numbers are in, as in \"-90..90 deg\"");
    }
    Formula toUnit =
        stated == null || unit == null
            ? Formula.IDENTITY
            : QuantityPlanner.between(number.type(), stated, unit, spec);
    return QuantityPlanner.toRaw(toUnit, number.linear());
  }

  private static Number end(
      @Nullable BigDecimal value,
      boolean upper,
      Formula toRaw,
      Shape.Quantity number,
      WireSpec spec) {
    WireSlot slot = number.slot();
    Shape.Limits limits = number.limits();
    long least = limits != null && slot.min() < 0 ? -slot.max() : slot.min();
    if (value == null) {
      if (slot.isFloat()) {
        return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      }
      return upper ? slot.max() : least;
    }
    Terms terms = Terms.of(toRaw);
    BigDecimal raw =
        value
            .multiply(terms.times())
            .add(new BigDecimal(terms.plus()))
            .divide(new BigDecimal(terms.over()), MathContext.DECIMAL128);
    if (slot.isFloat()) {
      double rounded = slot.size() == 4 ? (float) raw.doubleValue() : raw.doubleValue();
      if (Double.isFinite(rounded)) {
        return rounded;
      }
    } else {
      if (limits != null) {
        BigDecimal lo = new BigDecimal(limits.lo());
        raw =
            raw.subtract(lo)
                .multiply(BigDecimal.valueOf(slot.max() - least))
                .divide(new BigDecimal(limits.hi()).subtract(lo), MathContext.DECIMAL128)
                .add(BigDecimal.valueOf(least));
      }
      // Data sheets often end a range one step beyond the type, as in 0 to 360 degrees.
      BigDecimal whole = raw.setScale(0, RoundingMode.HALF_UP);
      BigDecimal held = whole.max(BigDecimal.valueOf(least)).min(BigDecimal.valueOf(slot.max()));
      if (whole.subtract(held).abs().compareTo(BigDecimal.ONE) <= 0) {
        return held.longValueExact();
      }
    }
    throw spec.refusal(
        Key.MESSAGE_RANGE,
        "has a range that ends at %s, whose raw value %s is beyond %s"
            .formatted(value, raw.round(new MathContext(10)).stripTrailingZeros(), slot),
        "correct the range, its unit, or the field's type, scale or offset");
  }
}
