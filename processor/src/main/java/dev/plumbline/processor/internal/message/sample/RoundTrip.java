package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.Wrap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Finds numbers that cross the wire unchanged. */
final class RoundTrip {
  private RoundTrip() {}

  /**
   * What a candidate in the record's unit becomes once it is sent and read; null if it cannot be.
   */
  static Datum.@Nullable Numeric near(Shape.Quantity number, double candidate) {
    try {
      Number held = NumberConversion.as(number.primitive(), NumberConversion.decimal(candidate));
      for (int trip = 0; trip < 4; trip++) {
        Number raw = encode(number, held);
        Shape.Valid valid = number.valid();
        if (valid != null && !valid.holds(raw)) {
          return null;
        }
        Number wire = unscaled(number, raw);
        Number back =
            wrapped(
                number.read(), number.primitive(), NumberConversion.fromWire(number).apply(wire));
        if (back.equals(held)) {
          return new Datum.Numeric(held, wire, raw);
        }
        held = back;
      }
      return null;
    } catch (ArithmeticException doesNotFit) {
      return null;
    }
  }

  private static Number encode(Shape.Quantity number, Number held) {
    WireSlot slot = number.slot();
    Number wire = NumberConversion.toWire(number).apply(held);
    if (!slot.isWhole()) {
      wire = wrapped(number.sent(), NumberConversion.wireType(number), wire);
      return slot.isEngineering() ? Engineering.of(wire.doubleValue(), slot).value() : wire;
    }
    long raw = wire.longValue();
    Shape.Limits limits = number.limits();
    if (limits != null) {
      double value = wire.doubleValue();
      if (value < limits.lo() || value > limits.hi()) {
        throw new ArithmeticException(value + " is outside " + limits);
      }
      double scaled = (value - bias(limits, slot)) * steps(slot) / (limits.hi() - limits.lo());
      BigDecimal whole = NumberConversion.decimal(scaled).setScale(0, RoundingMode.HALF_UP);
      raw = whole.longValueExact();
    }
    raw = wrapped(number.sent(), Primitive.LONG, raw).longValue();
    if (raw < slot.min() || raw > slot.max()) {
      throw new ArithmeticException(raw + " does not fit in " + slot);
    }
    return raw;
  }

  private static Number wrapped(@Nullable Wrap wrap, Primitive type, Number value) {
    return wrap != null && wrap.covers(value)
        ? NumberConversion.as(type, NumberConversion.decimal(wrap.to()))
        : value;
  }

  static Number unscaled(Shape.Quantity number, Number raw) {
    Shape.Limits limits = number.limits();
    if (limits == null) {
      return raw;
    }
    WireSlot slot = number.slot();
    if (raw.longValue() == slot.max()) {
      return limits.hi();
    }
    return raw.longValue() == (slot.isUnsigned() ? 0 : -slot.max())
        ? limits.lo()
        : raw.doubleValue() * (limits.hi() - limits.lo()) / steps(slot) + bias(limits, slot);
  }

  private static double bias(Shape.Limits limits, WireSlot slot) {
    return slot.isUnsigned() ? limits.lo() : (limits.lo() + limits.hi()) / 2;
  }

  private static double steps(WireSlot slot) {
    return (double) slot.max() * (slot.isUnsigned() ? 1 : 2);
  }
}
