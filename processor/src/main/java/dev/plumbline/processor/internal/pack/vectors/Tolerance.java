package dev.plumbline.processor.internal.pack.vectors;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import java.math.BigDecimal;

/**
 * How far a decoded number may be from the expected one: {@code absolute + relative × |expected|}.
 */
public record Tolerance(double absolute, double relative) {
  public static final Tolerance EXACT = new Tolerance(0, 0);

  /** Allows for arithmetic in doubles, and for rounding to the type that the record declares. */
  static Tolerance of(PackField field) {
    Scalar number = Scalar.of(field);
    Held held = Held.of(field);
    if (number.isPlain() && held.isInteger()) {
      return EXACT;
    }
    boolean whole = number.slot().isWhole();
    double relative =
        held == Held.FLOAT || number.slot().type() == WireType.FLOAT32 ? 0x1p-22 : 0x1p-48;
    double absolute =
        Math.abs(number.value(0)) * relative + (whole ? Math.abs(number.step()) / 4 : 0);
    boolean rounds =
        held.isInteger() && !(whole && number.step() % 1 == 0 && number.value(0) % 1 == 0);
    return new Tolerance(rounds ? Math.max(1, absolute) : absolute, relative);
  }

  public boolean allows(BigDecimal expected, BigDecimal found) {
    BigDecimal error = expected.subtract(found).abs();
    return error.signum() == 0
        || error.doubleValue() <= absolute + relative * Math.abs(expected.doubleValue());
  }
}
