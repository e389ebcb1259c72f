package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
import dev.plumbline.model.Ratio;
import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a value of one Java type travels. */
public sealed interface Shape {
  /** The Java type, with its tags. */
  TaggedType type();

  /** A value that travels as one number. */
  sealed interface Scalar extends Shape {
    WireSlot slot();
  }

  /** A value that has a length. */
  sealed interface Repeated extends Shape {
    Extent extent();
  }

  /**
   * The limits of a scaled integer, in the wire's unit.
   *
   * @param lo the lower
   * @param hi the upper
   */
  record Limits(double lo, double hi) {}

  /** A data sheet's scale and offset: the value in the wire's unit is raw × scale + offset. */
  record Linear(Ratio scale, Ratio offset) {}

  /**
   * The valid raw numbers: {@code Long}s if the slot is whole, and otherwise {@code Double}s.
   *
   * @param text the range as the user wrote it
   */
  record Valid(Number min, Number max, String text) {
    public boolean holds(Number raw) {
      return isBetween(raw, min, max);
    }
  }

  /**
   * Raw numbers that mean "unknown", of the same classes as {@link Valid}'s.
   *
   * @param label why the value is unknown, or empty
   */
  record UnknownCodes(Number min, Number max, String label) {
    public boolean holds(Number raw) {
      return isBetween(raw, min, max);
    }

    public boolean isSingle() {
      return min.equals(max);
    }
  }

  private static boolean isBetween(Number raw, Number min, Number max) {
    return min instanceof Long
        ? raw.longValue() >= min.longValue() && raw.longValue() <= max.longValue()
        : raw.doubleValue() >= min.doubleValue() && raw.doubleValue() <= max.doubleValue();
  }

  /**
   * An enum's constant.
   *
   * @param name its Java name
   * @param code its number, or in a set the number of its bit
   */
  record Constant(String name, long code) {}

  /**
   * A primitive number or its box.
   *
   * @param unit the wire's unit, if it or the tag gives one
   * @param toWire from the tag's unit to the wire's, and through any {@code linear} to the raw
   *     number
   * @param fromWire the reverse
   * @param limits if it is a scaled integer
   * @param sent for a direction, what replaces a raw number before it is written
   * @param read for a heading, what replaces the record's number once it is read
   */
  record Quantity(
      @Override TaggedType type,
      @Override WireSlot slot,
      @Nullable String unit,
      @Nullable Linear linear,
      Formula toWire,
      Formula fromWire,
      @Nullable Limits limits,
      @Nullable Valid valid,
      @Nullable Wrap sent,
      @Nullable Wrap read)
      implements Scalar {
    Quantity with(@Nullable Wrap sent, @Nullable Wrap read) {
      return new Quantity(type, slot, unit, linear, toWire, fromWire, limits, valid, sent, read);
    }

    Quantity within(Valid valid) {
      return new Quantity(type, slot, unit, linear, toWire, fromWire, limits, valid, sent, read);
    }

    public Primitive primitive() {
      return Objects.requireNonNull(Primitive.of(type));
    }

    /** Whether the number on the wire is the number in Java. */
    public boolean isUnconverted() {
      return limits == null && toWire.isIdentity();
    }

    /** Whether every value in Java can be sent as it is, though a valid range may refuse it. */
    public boolean alwaysFits() {
      Primitive held = primitive();
      if (!isUnconverted() || slot.isEngineering() || held.isInteger() != slot.isWhole()) {
        return false;
      }
      // At equal widths, an unsigned slot is a byte[]'s uint8 or a long's uint64.
      return slot.isUnsigned() ? held.bits() == slot.bits() : held.bits() <= slot.bits();
    }
  }

  /** A boolean: 1 or 0, and any other value reads as true. */
  record Flag(@Override TaggedType type, @Override WireSlot slot) implements Scalar {}

  /**
   * An enum, as its constant's code. Another code is read as the {@code fallback}, if it names one.
   */
  record Choice(
      @Override TaggedType type,
      @Override WireSlot slot,
      List<Constant> constants,
      @Nullable String fallback)
      implements Scalar {}

  /** A set of an enum's constants, as one bit for each. Other bits are ignored. */
  record FlagSet(@Override TaggedType type, @Override WireSlot slot, List<Constant> constants)
      implements Scalar {}

  /** A number or enum for which some values on the wire mean "unknown". */
  record OrUnknown(
      @Override TaggedType type, Absence absence, Scalar known, List<UnknownCodes> codes)
      implements Scalar {
    /** The one that is sent. */
    public Number sentinel() {
      return codes.get(0).max();
    }

    public boolean isUnknown(Number raw) {
      return codes.stream().anyMatch(each -> each.holds(raw));
    }

    @Override
    public WireSlot slot() {
      return known.slot();
    }
  }

  /** A string. */
  record Text(@Override TaggedType type, @Override Extent extent) implements Repeated {}

  /** An array or list. */
  record Sequence(@Override TaggedType type, Shape element, @Override Extent extent)
      implements Repeated {

    public boolean isArray() {
      return type.form() == TaggedType.Form.ARRAY;
    }

    /**
     * Whether it is a covariance that changes unit, so that a first entry of −1, which is ROS's
     * marker for "no estimate", has to be kept out of the arithmetic.
     */
    public boolean hasMarker() {
      return element instanceof Quantity number
          && Kinds.COVARIANCE.equals(number.type().tags().get(Facet.KIND))
          && number.slot().isFloat()
          && !number.primitive().isInteger()
          && !number.isUnconverted()
          && number.linear() == null
          && number.valid() == null;
    }

    /** Whether it is a {@code byte[]} that is copied as it is. */
    public boolean isBytes() {
      return isArray()
          && element instanceof Quantity number
          && number.type().name().equals("byte")
          && number.isUnconverted()
          && number.valid() == null
          && number.slot().size() == 1;
    }
  }

  /**
   * A record.
   *
   * @param presence the presence vector that comes first, if it has one
   * @param fields in the order of the wire
   * @param components the fields' names in the order of the constructor
   */
  record Struct(
      @Override TaggedType type,
      @Nullable WireSlot presence,
      List<Field> fields,
      List<String> components)
      implements Shape {}

  /** A field that is sent only if a bit of its record's presence vector is set. */
  record IfPresent(@Override TaggedType type, Absence absence, Shape present, int bit)
      implements Shape {}
}
