package dev.plumbline.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The sync bytes, length and checksum around a packed {@link Message}. Put it on the record, or on
 * an interface that all of a protocol's records implement. The codec writes and checks these bytes,
 * so they are not components of the record. Offsets count from the frame's first byte.
 *
 * <pre>{@code
 * @WireFraming(sync = "\265b", length = UINT16, lengthAt = 4, checksum = "fletcher mod=256", checksumFrom = 2)
 * interface Ubx {}
 *
 * @Message(prefix = "\5\1")
 * record Ack(byte messageClass, byte messageId) implements Ubx {}
 * }</pre>
 *
 * <p>A frame is the sync bytes, the message's prefix and its fields. The length and the checksum
 * are inserted among those at their offsets.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WireFraming {
  /** The bytes with which every frame begins, one for each character. */
  String sync() default "";

  /**
   * The type of the length field, if there is one: {@code UINT8}, {@code UINT16} or {@code UINT32}.
   */
  WireType length() default WireType.INFERRED;

  /** The offset of the length field. A length needs it. */
  int lengthAt() default -1;

  /**
   * How many of the frame's bytes the length leaves out. By default it counts from its own end up
   * to a trailing checksum or the suffix. 0 means that it is the size of the whole frame.
   */
  int uncounted() default -1;

  /** The greatest length, if it is less than the type holds. A {@code UINT32} length needs it. */
  int maxLength() default -1;

  /**
   * The algorithm, if there is a checksum: a CRC's line in the catalogue, such as {@code "width=16
   * poly=0x1021 init=0xffff refin=false refout=false xorout=0"}; {@code "fletcher mod=255"} or 256;
   * {@code "xor"}; or {@code "sum width=8"}.
   */
  String checksum() default "";

  /** The offset of the first byte that the checksum covers. A checksum needs it. */
  int checksumFrom() default -1;

  /**
   * The offset of the first byte after those that it covers. By default it covers the rest of the
   * data.
   */
  int checksumTo() default -1;

  /** The offset of the checksum. By default it follows the data. */
  int checksumAt() default -1;

  /**
   * Whether the checksum's bytes are reversed. By default they are in the message's byte order, and
   * Fletcher's plain sum goes first.
   */
  boolean checksumSwapped() default false;

  /** The bytes with which every frame ends, one for each character. */
  String suffix() default "";
}
