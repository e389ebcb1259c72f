package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Epochs;
import dev.plumbline.annotations.WireType;
import dev.plumbline.model.Facet;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.errors.Key;
import dev.plumbline.processor.internal.types.Annotations;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plans how a number travels: its wire type, its change of unit and its limits. */
final class QuantityPlanner {
  private QuantityPlanner() {}

  /** The {@code rawByte} of a {@code byte[]} may hold a {@code uint8}, as is usual in Java. */
  static Shape.Quantity plan(
      TaggedType type, Primitive primitive, WireSpec spec, Format format, boolean rawByte) {
    spec.allowOnly(List.of("type", "unit", "scaled", "bits"), "a number");
    String width = (primitive.isInteger() ? "INT" : "FLOAT") + primitive.bits();
    WireSlot slot = SlotPlanner.of(spec, WireType.valueOf(width), format);
    String tag = type.tags().get(Facet.UNIT);
    String unit = slot.type() == WireType.TIMESTAMP ? stampUnit(type, spec) : spec.text("unit");
    Shape.Quantity quantity =
        new Shape.Quantity(
            type,
            slot,
            unit == null ? tag : unit,
            unit == null ? Formula.IDENTITY : formula(type, unit, spec, true),
            unit == null ? Formula.IDENTITY : formula(type, unit, spec, false),
            limits(spec, slot),
            null,
            null);
    int needed = Math.min(64, slot.bits() + (slot.isUnsigned() ? 1 : 0));
    if (quantity.isUnconverted()
        && slot.isWhole()
        && primitive.isInteger()
        && primitive.bits() < needed
        && !(rawByte && slot.size() == 1)) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "is " + type + ", which cannot hold every " + slot,
          "declare it as " + (needed <= 32 ? "int" : "long"));
    }
    return WrapPlanner.wrapped(quantity, null, spec);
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
    Measure wire = parse(unit, spec);
    Measure held = tag == null ? null : parse(tag, spec);
    if (held == null || held.hasVariables() || wire.hasVariables()) {
      throw spec.refusal(
          Key.MESSAGE_UNIT,
          "travels in " + unit + ", but " + (tag == null ? "has no unit" : "is in " + tag),
          "say which unit the record holds it in, with @Si or @Unit and no variable");
    }
    Measure from = toWire ? held : wire;
    Measure to = toWire ? wire : held;
    if (SpreadRules.isTagged(type) && from.isTemperature() && to.isTemperature()) {
      return new Formula(from.factor().over(to.factor()), Ratio.ZERO, null);
    }
    UnitConversion conversion =
        UnitConversion.between(from, to)
            .orElseThrow(
                () ->
                    spec.refusal(
                        Key.MESSAGE_UNIT,
                        "is in " + tag + ", which does not convert to the wire's " + unit,
                        "correct one of the two units"));
    if (!conversion.offset().isZero()) {
      SpreadRules.requireReading(type, unit, spec);
    }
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
