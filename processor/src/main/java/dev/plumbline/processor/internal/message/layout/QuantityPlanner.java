package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.WireType;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Factor;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.text.NumberText;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TaggedType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans how a number travels: its wire type, its change of unit and its limits. */
final class QuantityPlanner {
  private QuantityPlanner() {}

  /** The {@code rawByte} of a {@code byte[]} may hold a {@code uint8}, as is usual in Java. */
  static Shape.Quantity plan(
      TaggedType type, Primitive primitive, WireSpec spec, Format format, boolean rawByte) {
    spec.allowOnly(
        List.of("type", "unit", "scale", "offset", "scaled", "range", "bits"), "a number");
    String width = (primitive.isInteger() ? "INT" : "FLOAT") + primitive.bits();
    WireSlot slot = SlotPlanner.of(spec, WireType.valueOf(width), format);
    String tag = type.tags().get(Facet.UNIT);
    String unit = slot.type() == WireType.TIMESTAMP ? stampUnit(type, spec) : spec.text("unit");
    Shape.Linear linear = linear(spec);
    Shape.Quantity quantity =
        new Shape.Quantity(
            type,
            slot,
            unit == null ? tag : unit,
            linear,
            toRaw(unit == null ? Formula.IDENTITY : formula(type, unit, spec, true), linear),
            fromRaw(linear, unit == null ? Formula.IDENTITY : formula(type, unit, spec, false)),
            limits(spec, slot),
            null,
            null,
            null);
    String range = spec.text("range");
    int needed = Math.min(64, slot.bits() + (slot.isUnsigned() ? 1 : 0));
    if (quantity.isUnconverted()
        && slot.isWhole()
        && primitive.isInteger()
        && primitive.bits() < needed
        && !(rawByte && slot.size() == 1 && range == null)) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "is " + type + ", which cannot hold every " + slot,
          "declare it as " + (needed <= 32 ? "int" : "long"));
    }
    return WrapPlanner.wrapped(
        range == null ? quantity : quantity.within(RangePlanner.plan(range, quantity, spec)),
        null,
        spec);
  }

  private static Shape.@Nullable Linear linear(WireSpec spec) {
    if (!spec.has("scale") && !spec.has("offset")) {
      return null;
    }
    double scale = spec.real("scale", 1);
    double offset = spec.real("offset", 0);
    if (spec.has("scaled")) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has both JAUS's 'scaled' limits and a scale or offset",
          "keep one of the two; 'range' states the valid values");
    }
    if (!(Math.abs(scale) >= 1e-30 && Math.abs(scale) <= 1e30 && Math.abs(offset) <= 1e30)) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "has the scale " + scale + " and the offset " + offset,
          "give a scale whose size is from 1e-30 to 1e30, and an offset within 1e30 of 0");
    }
    return new Shape.Linear(decimal(scale), decimal(offset));
  }

  /** The decimal that the user wrote, so that 0.1 is a tenth. */
  private static Ratio decimal(double value) {
    return Ratio.of(new BigDecimal(NumberText.exact(value)));
  }

  /** A conversion to the wire's unit, followed by taking away the offset and the scale. */
  static Formula toRaw(Formula toUnit, Shape.@Nullable Linear linear) {
    return linear == null
        ? toUnit
        : new Formula(
            toUnit.factor().over(new Factor(linear.scale(), 0)),
            toUnit.offset().minus(linear.offset()).over(linear.scale()),
            null);
  }

  private static Formula fromRaw(Shape.@Nullable Linear linear, Formula fromUnit) {
    if (linear == null) {
      return fromUnit;
    }
    Factor factor = fromUnit.factor().times(new Factor(linear.scale(), 0));
    Ratio steps = linear.offset().over(linear.scale());
    // A multiple of π is no ratio. Rounded as the decoder's product is, it still cancels that at
    // zero.
    Ratio offset =
        factor.piPower() == 0
            ? steps.times(factor.ratio())
            : Ratio.of(new BigDecimal(steps.doubleValue() * factor.doubleValue()));
    return new Formula(factor, offset.plus(fromUnit.offset()), null);
  }

  private static String stampUnit(TaggedType type, WireSpec spec) {
    spec.allowOnly(List.of("type"), "a time stamp");
    if (!Epochs.UNIX.equals(type.tags().get(Facet.EPOCH))) {
      throw spec.refusal(
          Key.MESSAGE_UNIT,
          "travels as a time stamp, but is not tagged as Unix time",
          "tag it @Epoch(UNIX); an adapter converts from other clocks");
    }
    return "us";
  }

  private static Formula formula(TaggedType type, String unit, WireSpec spec, boolean toWire) {
    String tag = type.tags().get(Facet.UNIT);
    if (tag == null || parse(tag, spec).hasVariables() || parse(unit, spec).hasVariables()) {
      throw spec.refusal(
          Key.MESSAGE_UNIT,
          "travels in " + unit + ", but " + (tag == null ? "has no unit" : "is in " + tag),
          "say which unit the record holds it in, with @Si or @Unit and no variable");
    }
    Formula formula = toWire ? between(type, tag, unit, spec) : between(type, unit, tag, spec);
    if (formula.shifts()) {
      SpreadRules.requireReading(type, unit, spec);
    }
    return formula;
  }

  /** From one unit to another, for a value of a type. */
  static Formula between(TaggedType type, String source, String target, WireSpec spec) {
    Measure from = parse(source, spec);
    Measure to = parse(target, spec);
    if (SpreadRules.isTagged(type) && from.isTemperature() && to.isTemperature()) {
      return new Formula(from.factor().over(to.factor()), Ratio.ZERO, null);
    }
    UnitConversion conversion =
        UnitConversion.between(from, to)
            .orElseThrow(
                () ->
                    spec.refusal(
                        Key.MESSAGE_UNIT,
                        "is in " + source + ", which does not convert to the wire's " + target,
                        "correct one of the two units"));

    return new Formula(conversion.factor(), conversion.offset(), null);
  }

  private static Measure parse(String unit, WireSpec spec) {
    try {
      return Measure.parse(unit);
    } catch (InvalidUnitException e) {
      throw spec.refusal(Key.MESSAGE_UNIT, "has a bad unit: " + e.getMessage(), "correct the unit");
    }
  }

  private static Shape.@Nullable Limits limits(WireSpec spec, WireSlot slot) {
    List<?> both = Annotations.as(List.class, spec.values().get("scaled"));
    if (both == null) {
      return null;
    }
    if (!slot.isInteger() || slot.bits() > 32 || slot.max() == 0) {
      throw spec.refusal(
          Key.MESSAGE_RANGE,
          "is scaled, which " + slot + " cannot be",
          "give it an integer type of at most 32 bits");
    }
    if (both.size() == 2) {
      double lo = Objects.requireNonNull(Annotations.as(Double.class, both.get(0)));
      double hi = Objects.requireNonNull(Annotations.as(Double.class, both.get(1)));
      if (lo < hi && lo >= -1e290 && hi <= 1e290) {
        return new Shape.Limits(lo, hi);
      }
    }
    throw spec.refusal(
        Key.MESSAGE_RANGE,
        "is scaled over " + both + ", which is not a range",
        "give a lower and a higher limit, within 1e290 of 0: scaled = {-90, 90}");
  }
}
