package dev.plumbline.processor.internal.pack.diff;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import dev.plumbline.model.UnitConversion;
import dev.plumbline.processor.internal.pack.FieldValues;
import dev.plumbline.processor.internal.pack.FieldValues.Conversion;
import dev.plumbline.processor.internal.pack.FieldValues.Limits;
import dev.plumbline.processor.internal.pack.FieldValues.Linear;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackItem;
import dev.plumbline.processor.internal.pack.Slot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a number stands for: {@code number * factor + offset}, in a unit if it has one. */
record Scale(double factor, double offset, @Nullable String unit) {
  /** Two routes to one factor differ by rounding, which is well below this. */
  private static final double TOLERANCE = 1e-13;

  /** A number in Java. */
  static Scale of(PackItem item) {
    return new Scale(1, 0, item.unit());
  }

  /** A raw value, in the unit of its Java field. */
  static Scale held(PackField field) {
    Scale wire = sent(field);
    Conversion conversion = field.values().conversion();
    if (field.values().linear() != null) {
      wire = new Scale(1, 0, null);
    }
    return conversion == null
        ? new Scale(wire.factor, wire.offset, field.item().unit())
        : wire.then(conversion.factor(), conversion.offset(), field.item().unit());
  }

  /** A raw value, in the unit of the wire or the data sheet. */
  static Scale sent(PackField field) {
    FieldValues values = field.values();
    String unit = values.wireUnit() == null ? field.item().unit() : values.wireUnit();
    Linear linear = values.linear();
    Limits limits = values.limits();
    Slot slot = field.slot();
    if (linear != null) {
      return new Scale(
          linear.scale(), linear.offset(), linear.unit() == null ? unit : linear.unit());
    }
    if (limits == null || slot == null) {
      return new Scale(1, 0, unit);
    }
    double steps = Math.pow(2, slot.bits()) - (slot.isSigned() ? 2 : 1);
    double origin = slot.isSigned() ? (limits.lo() + limits.hi()) / 2 : limits.lo();
    return new Scale((limits.hi() - limits.lo()) / steps, origin, unit);
  }

  private Scale then(double times, double plus, @Nullable String to) {
    return new Scale(factor * times, offset * times + plus, to);
  }

  /** This in another unit, or null if that measures something else. The item gives the kind. */
  @Nullable Scale in(@Nullable String other, PackItem item) {
    if (unit == null || other == null || unit.equals(other)) {
      return Objects.equals(unit, other) ? this : null;
    }
    boolean relative = Kinds.SPREAD.equals(item.kind()) || Kinds.DIFFERENCE.equals(item.kind());
    try {
      Measure from = Measure.parse(unit);
      Measure to = Measure.parse(other);
      // The algebra takes a radian for 1, but an angle and a bare number are not one meaning.
      if (from.angle() + from.hertz() != to.angle() + to.hertz() && from.angle() != to.angle()) {
        return null;
      }
      return UnitConversion.between(from, to)
          .map(c -> then(c.factor().doubleValue(), relative ? 0 : c.offset().doubleValue(), other))
          .orElse(null);
    } catch (InvalidUnitException unknown) {
      return null;
    }
  }

  /** Whether each number stands for the same quantity in both. */
  boolean agreesWith(Scale other, PackItem item) {
    Scale same = other.in(unit, item);
    return same != null
        && Math.abs(same.factor - factor) <= TOLERANCE * Math.abs(factor)
        && Math.abs(same.offset - offset)
            <= TOLERANCE * Math.max(Math.abs(offset), Math.abs(factor));
  }

  /** What becomes of a number that is meant in this scale and taken in another. */
  String takenAs(Scale reader, double sample, PackItem item) {
    Scale read = reader.in(unit, item);
    if (read == null) {
      return "%s reads as %s".formatted(show(sample), reader.show(sample));
    }
    double ratio = read.factor / factor;
    String size = "";
    if (offset == 0 && read.offset == 0 && ratio > 0 && !number(ratio).equals("1")) {
      size =
          ratio > 1
              ? ", " + number(ratio) + " times too large"
              : ", " + number(1 / ratio) + " times too small";
    }
    return "%s reads as %s%s".formatted(show(sample), read.show(sample), size);
  }

  double apply(double number) {
    return number * factor + offset;
  }

  String show(double number) {
    String text = number(apply(number));
    return unit == null || unit.equals("1")
        ? text
        : text + (unit.matches("\\d.*") ? " × " : " ") + unit;
  }

  /** To ten digits, which hides the rounding of a conversion. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
  }
}
