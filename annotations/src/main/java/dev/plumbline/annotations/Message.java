package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a codec for this record: {@code X} gives {@code XCodec}, and a nested {@code Outer.X}
 * gives {@code Outer_XCodec}. The record's components are the message's fields, in the order of its
 * specification, and {@link Wire} says how each travels.
 *
 * <pre>{@code
 * @Message(format = WireFormat.PACKED)
 * record Fix(
 *     @Wire(type = INT32, unit = "1e-7 deg") @Si("rad") double latitude,
 *     @Wire(type = INT16, unit = "dm") @Si("m") double height) {}
 *
 * byte[] bytes = FixCodec.encode(fix);
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Message {
  /** The rules by which fields are laid out. */
  WireFormat format() default WireFormat.PACKED;

  /** The JAUS command code or MAVLink message id. Those formats need one, and no other has one. */
  int id() default -1;

  /**
   * The name in the specification. By default it is the record's, which for MAVLink is respelled
   * from {@code GpsRawInt} to {@code GPS_RAW_INT}.
   */
  String name() default "";

  /** Whether the most significant byte goes first. Only packed and CDR messages may ask for it. */
  boolean bigEndian() default false;

  /**
   * Constant bytes with which a packed message begins, one for each character: {@code "pose2d"},
   * {@code "\u00B5b"}. They follow the sync bytes of a {@link WireFraming}, and say which message a
   * frame holds.
   */
  String prefix() default "";

  /**
   * The bytes that the record takes, without any prefix or {@link WireFraming}. The compiler
   * verifies it.
   */
  int size() default -1;

  /**
   * The number of bytes after the last field that are written as {@link #fill} and ignored when
   * read.
   */
  int reserved() default 0;

  /** The byte that fills reserved bytes, and the bits of a word that no bit field takes. */
  int fill() default 0;

  /** A ROS type's MD5 sum or RIHS01 hash, which the codec hands on. An import works it out. */
  String typeHash() default "";
}
