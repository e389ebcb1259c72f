package dev.plumbline.annotations;

/** The forms in which a number can travel. Integers are two's complement, and floats IEEE 754. */
public enum WireType {
  /**
   * What the Java type suggests: the signed integer or float of its width, and {@link #UINT8} for a
   * boolean or an enum.
   */
  INFERRED,
  /** C's {@code int8_t}. */
  INT8,
  /** C's {@code uint8_t}. */
  UINT8,
  /** C's {@code int16_t}. */
  INT16,
  /** C's {@code uint16_t}. */
  UINT16,
  /** C's {@code int32_t}. */
  INT32,
  /** C's {@code uint32_t}. */
  UINT32,
  /** C's {@code int64_t}. */
  INT64,
  /**
   * C's {@code uint64_t}. A {@code long} in the wire's unit holds all of it, read as unsigned. With
   * any other Java type or unit, values from 2⁶³ are refused.
   */
  UINT64,
  /** C's {@code float}. */
  FLOAT32,
  /** C's {@code double}. */
  FLOAT64,
  /** Engineering notation A of DRDC TR 2005-228: 4 bytes. */
  ENGINEERING_A,
  /** Engineering notation B: 6 bytes. */
  ENGINEERING_B,
  /** Engineering notation C: 10 bytes. */
  ENGINEERING_C,
  /**
   * The standard time stamp, for a number tagged {@code @Epoch(UNIX)}: {@code int64} seconds, then
   * {@code int32} microseconds from 0 to 999 999.
   */
  TIMESTAMP,
  /** MAVLink's {@code char}. It travels as {@link #UINT8}, but counts as itself in CRC_EXTRA. */
  CHAR
}
