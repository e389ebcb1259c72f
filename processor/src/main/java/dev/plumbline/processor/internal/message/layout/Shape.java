package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.Kinds;
import dev.plumbline.model.Facet;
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
   * @param toWire from the tag's unit to the wire's
   * @param fromWire the reverse
   * @param limits if it is a scaled integer
   * @param sent for a direction, what replaces a raw number before it is written
   * @param read for a heading, what replaces the record's number once it is read
   */
  record Quantity(
      @Override TaggedType type,
      @Override WireSlot slot,
      @Nullable String unit,
      Formula toWire,
      Formula fromWire,
      @Nullable Limits limits,
      @Nullable Wrap sent,
      @Nullable Wrap read)
      implements Scalar {
    Quantity with(@Nullable Wrap sent, @Nullable Wrap read) {
      return new Quantity(type, slot, unit, toWire, fromWire, limits, sent, read);
    }

    public Primitive primitive() {
      return Objects.requireNonNull(Primitive.of(type));
    }

    /** Whether the number on the wire is the number in Java. */
    public boolean isUnconverted() {
      return limits == null && toWire.isIdentity();
    }

    /** Whether every value in Java is sent as it is, with no need of a check. */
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

  /** An enum, as its constant's code. */
  record Choice(@Override TaggedType type, @Override WireSlot slot, List<Constant> constants)
      implements Scalar {}

  /** A set of an enum's constants, as one bit for each. Other bits are ignored. */
  record FlagSet(@Override TaggedType type, @Override WireSlot slot, List<Constant> constants)
      implements Scalar {}

  /**
   * A number or enum for which one value on the wire means "unknown".
   *
   * @param sentinel a {@code Long} if the slot is whole, and otherwise a {@code Double}
   */
  record OrUnknown(@Override TaggedType type, Absence absence, Scalar known, Number sentinel)
      implements Scalar {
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
          && !number.isUnconverted();
    }

    /** Whether it is a {@code byte[]} that is copied as it is. */
    public boolean isBytes() {
      return isArray()
          && element instanceof Quantity number
          && number.type().name().equals("byte")
          && number.isUnconverted()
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
