package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How a field of a {@link Message} travels: its row in the specification's table. A field without
 * it travels as its Java type, in the unit of its tag.
 *
 * <p>On an array or list, the elements that describe a number or an enum describe each element. On
 * a nested record, {@link #type}, {@link #unit}, {@link #scale}, {@link #offset}, {@link #scaled}
 * and {@link #range} describe each of its components.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Wire {
  /** The form of the number, or of the word that holds its {@link #bits}. */
  WireType type() default WireType.INFERRED;

  /** The unit on the wire, such as {@code "1e-7 deg"}, where it is not the unit of the tag. */
  String unit() default "";

  /** What the raw number is multiplied by: the value is raw × scale + offset, in {@link #unit}. */
  double scale() default 1;

  /** What is added to the raw number once it is scaled, in {@link #unit}. */
  double offset() default 0;

  /**
   * The valid values, with their unit: {@code "-90..90 deg"}, {@code "1..12"}, {@code "0.. m"}.
   * Encoding and decoding both refuse any other.
   */
  String range() default "";

  /**
   * The enum's constant that a code is read as if no constant has it. Otherwise it is malformed.
   */
  String fallback() default "";

  /**
   * The offset of this field, or of its word, from the start of its own record. The compiler
   * verifies it. Bit fields with the same offset share a word, and those with different offsets do
   * not.
   */
  int at() default -1;

  /** The lower and upper limit of a JAUS scaled integer, in the wire's unit: {@code {-90, 90}}. */
  double[] scaled() default {};

  /**
   * The bits of a word that hold this field: {@code "7"} or {@code "0-3"}, where 0 is the least
   * significant. Neighbouring bit fields of one {@link #type} share a word, until one reuses its
   * lowest or highest bit. Other bits are written as {@link Message#fill} has them, and ignored
   * when read.
   */
  String bits() default "";

  /**
   * The value on the wire that means "unknown": {@code "65535"}, {@code "0xFFFF"}, {@code "NaN"}.
   * It reads as an empty optional, null in a box or enum, or NaN in a float or double.
   *
   * <p>There may be several values and ranges, each with a label for the document: {@code "255=not
   * available, 251..254=error"}. The first is sent, or the upper end of a first range.
   */
  String unknown() default "";

  /**
   * The bit of the record's {@link PresenceVector} that says whether this field is sent. An absent
   * field reads as an empty optional, null, or NaN in a float or double.
   */
  int presenceBit() default -1;

  /** The fixed length of an array or list, or the bytes of a string, which is padded with NULs. */
  int length() default 0;

  /** The integer that goes before an array, list or string and gives its length. */
  WireType count() default WireType.INFERRED;

  /**
   * An earlier field that gives the length of an array, list or string, perhaps with a constant
   * added or taken away: {@code "size"}, {@code "joints - 1"}.
   */
  String countedBy() default "";

  /** The most elements, or bytes of text, in a field whose length varies. */
  int maxLength() default Integer.MAX_VALUE;

  /**
   * The number of bytes before this field that are written as {@link Message#fill} and ignored when
   * read.
   */
  int reserved() default 0;

  /** Whether this is a MAVLink 2 extension field. */
  boolean extension() default false;

  /**
   * The name in the specification. By default it is the component's, which for ROS and MAVLink is
   * respelled from {@code timeBootMs} to {@code time_boot_ms}.
   */
  String name() default "";
}
