package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Factor;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Ratio;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.convert.Primitive;
import org.jspecify.annotations.Nullable;

/** Plans what becomes of a direction that rounds up to the end of its circle. */
final class WrapPlanner {
  private static final Measure TURN = Measure.parse("360 deg");
  private static final Factor BYTE_CIRCULAR = Measure.parse("ByteCircular").factor();

  private WrapPlanner() {}

  /** The number with its wraps, if it is a direction. {@code unknown} is its sentinel, if any. */
  static Shape.Quantity wrapped(Shape.Quantity number, @Nullable Number unknown, WireSpec spec) {
    Measure wire = angle(number.unit());
    Measure held = angle(number.type().tags().get(Facet.UNIT));
    if (wire == null
        || held == null
        || SpreadRules.isTagged(number.type())
        || SpreadRules.isNamed(spec)) {
      return number;
    }
    String kind = number.type().tags().get(Facet.KIND);
    boolean heading = Kinds.HEADING.equals(kind);
    if (!heading
        && !Kinds.YAW_ENU.equals(kind)
        && !Kinds.LONGITUDE.equals(kind)
        && !wire.factor().equals(BYTE_CIRCULAR)) {
      return number;
    }
    if (number.isUnconverted() && number.slot().isWhole() && number.primitive().isInteger()) {
      // Nothing is rounded, and the record may give a whole turn a meaning of its own.
      return number;
    }
    Shape.Linear linear = number.linear();
    double turn = turnIn(wire, linear == null ? Ratio.ONE : linear.scale());
    double spare = unknown == null ? Double.NaN : unknown.doubleValue();
    Shape.Limits limits = number.limits();
    Wrap sent;
    if (turn < 0 || (linear != null && !linear.offset().isZero())) {
      // The raw number does not start where the circle does.
      sent = null;
    } else if (limits != null) {
      sent = scaled(number.slot(), limits, turn, spare);
    } else if (number.slot().isWhole()) {
      sent = whole(number.slot(), turn, heading, spare);
    } else {
      sent = heading && spare != 0 && !number.alwaysFits() ? real(number.slot(), turn) : null;
    }
    return number.with(sent, heading ? read(number, turnIn(held, Ratio.ONE)) : null);
  }

  /** Where the limits are a turn apart, they are one direction. */
  private static @Nullable Wrap scaled(
      WireSlot slot, Shape.Limits limits, double turn, double spare) {
    if (Math.abs(limits.hi() - limits.lo() - turn) > turn * 0x1p-23) {
      return null;
    }
    double most = (double) slot.max();
    double least = slot.isUnsigned() ? 0 : -most;
    if (spare == least) {
      return Wrap.of(least, most);
    }
    return limits.lo() == 0 || spare == most ? Wrap.of(most, least) : null;
  }

  private static @Nullable Wrap whole(WireSlot slot, double turn, boolean heading, double spare) {
    double top = Math.ceil(turn);
    double beyond = (double) slot.max() + 1;
    if (top > 0x1p52 || top < 2) {
      return null;
    }
    if (!slot.isUnsigned() && top == 2 * beyond) {
      return Wrap.of(beyond, -beyond);
    }
    // A signed yaw or longitude keeps within half a turn, unless it is counting turns.
    if (top > beyond || !(heading || slot.isUnsigned())) {
      return null;
    }
    return spare == 0 && top < beyond ? Wrap.of(0, top) : Wrap.of(top, 0);
  }

  private static Wrap real(WireSlot slot, double turn) {
    if (slot.isFloat()) {
      return Wrap.of(slot.size() == 4 ? (float) turn : turn, 0);
    }
    int decimals = slot.size() == 4 ? 2 : slot.size() == 6 ? 4 : 9;
    double limit = slot.size() == 4 ? 256 : 1000;
    double prefix = 3 * (Math.floor(Math.log10(turn / limit) / 3) + 1);
    double steps = Math.pow(10, decimals - prefix);
    double least = (Math.ceil(turn * steps * (1 - 0x1p-50)) - 0.5) / steps;
    return new Wrap(Math.min(least, turn), turn, 0);
  }

  /** A record whose number is coarser than the wire's rounds a heading as it is read. */
  private static @Nullable Wrap read(Shape.Quantity number, double turn) {
    Primitive held = number.primitive();
    WireSlot slot = number.slot();
    if (held == Primitive.DOUBLE
        || (held == Primitive.FLOAT && number.alwaysFits() && slot.size() == 4)) {
      return null;
    }
    Shape.Limits limits = number.limits();
    double step = slot.isWhole() ? Math.abs(number.fromWire().factor().doubleValue()) : 0;
    if (limits != null) {
      step *= (limits.hi() - limits.lo()) / Math.scalb(1.0, slot.bits());
    }
    double top = held.isInteger() ? Math.ceil(turn) : (float) turn;
    double resolution = held.isInteger() ? 1 : Math.ulp((float) turn);
    return step < resolution && top >= resolution * 2 && top <= 0x1p52 ? Wrap.of(top, 0) : null;
  }

  private static double turnIn(Measure unit, Ratio scale) {
    return UnitConversion.between(TURN, unit)
        .orElseThrow()
        .factor()
        .over(new Factor(scale, 0))
        .doubleValue();
  }

  private static @Nullable Measure angle(@Nullable String unit) {
    try {
      Measure measure = unit == null ? null : Measure.parse(unit);
      return measure != null && measure.angle() == 1 && measure.dimension().equals(TURN.dimension())
          ? measure
          : null;
    } catch (InvalidUnitException reportedByTheChecker) {
      return null;
    }
  }
}
