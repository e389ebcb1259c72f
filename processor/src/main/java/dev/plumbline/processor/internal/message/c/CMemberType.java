package dev.plumbline.processor.internal.message.c;

import dev.plumbline.processor.internal.convert.Formula;
import dev.plumbline.processor.internal.convert.Terms;
import dev.plumbline.processor.internal.message.layout.Absence;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.Shape;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.sample.NumberConversion;
import dev.plumbline.processor.internal.types.TaggedType;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** How a C struct holds a value. */
final class CMemberType {
  private CMemberType() {}

  /** Whether Java's conversion of a number takes arithmetic on numbers of any length. */
  static boolean staysInWireUnit(Shape.Quantity number) {
    long most = Long.MAX_VALUE >> (64 - number.primitive().bits());
    return !isPortable(NumberConversion.toWire(number), -most - 1, most)
        || !isPortable(NumberConversion.fromWire(number), number.slot().min(), number.slot().max());
  }

  private static boolean isPortable(NumberConversion conversion, long min, long max) {
    if (!conversion.exact()) {
      return true;
    }
    Terms terms = Terms.of(conversion.formula());
    if (!conversion.from().isInteger() || !terms.fitLongs()) {
      return false;
    }
    return conversion.to().isInteger()
        || LongStream.of(min, max)
            .mapToObj(end -> BigInteger.valueOf(end).multiply(terms.times().toBigInteger()))
            .allMatch(end -> end.bitLength() < 64 && end.add(terms.plus()).bitLength() < 64);
  }

  /** The number as C holds it. */
  static Shape.Quantity number(Shape.Quantity number) {
    if (!staysInWireUnit(number)) {
      return number;
    }
    String keyword = NumberConversion.wireType(number).keyword();
    return new Shape.Quantity(
        new TaggedType(TaggedType.Form.PRIMITIVE, keyword, null, number.type().tags(), List.of()),
        number.slot(),
        number.unit(),
        number.linear(),
        Formula.IDENTITY,
        Formula.IDENTITY,
        number.limits(),
        number.valid(),
        number.sent(),
        null);
  }

  /** The C type of a number, a boolean, an enum or a set of flags. */
  static String type(Shape.Scalar shape) {
    WireSlot slot = shape.slot();
    if (shape instanceof Shape.Quantity quantity) {
      Shape.Quantity number = number(quantity);
      return number.primitive().isInteger()
          ? (number.alwaysFits() && slot.isUnsigned() ? "uint" : "int")
              + number.primitive().bits()
              + "_t"
          : number.primitive().keyword();
    }
    if (shape instanceof Shape.Flag) {
      return "bool";
    }
    return shape instanceof Shape.FlagSet ? "uint" + 8 * slot.size() + "_t" : slot.cType();
  }

  /**
   * Whether a string is a plain C string. One that is counted may hold NULs, so it has a length.
   */
  static boolean endsAtNul(Shape.Text text) {
    return text.extent() instanceof Extent.Fixed || text.extent() instanceof Extent.Terminated;
  }

  /**
   * A value that may be missing.
   *
   * @param content what it is when it is there
   * @param nanType the C type, if NaN says that it is missing, as in the record; otherwise it is a
   *     struct of {@code present} and {@code value}
   */
  record Maybe(Shape content, @Nullable String nanType) {
    /** Null for a shape that always has a value. */
    static @Nullable Maybe of(Shape shape) {
      if (shape instanceof Shape.IfPresent optional) {
        return of(optional.present(), optional.absence());
      }
      return shape instanceof Shape.OrUnknown optional
          ? of(optional.known(), optional.absence())
          : null;
    }

    static Maybe of(Shape content, Absence absence) {
      boolean nan =
          absence == Absence.NAN && !number((Shape.Quantity) content).primitive().isInteger();
      return new Maybe(content, nan ? type((Shape.Scalar) content) : null);
    }

    String isPresent(String member) {
      return nanType == null ? member + ".present" : "!plumbline_is_nan((double)" + member + ")";
    }

    String value(String member) {
      return nanType == null ? member + ".value" : member;
    }
  }
}
