package dev.plumbline.processor.internal.pack.vectors;

import com.google.gson.JsonPrimitive;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.codec.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The type that the record, and so the C header, keeps a number in. Vectors stay within it. */
enum Held {
  BYTE(8),
  SHORT(16),
  INT(32),
  LONG(64),
  FLOAT(0),
  DOUBLE(0);

  private static final Pattern NAME = Pattern.compile("(?i)byte|short|int|long|float|double");

  private final int bits;

  Held(int bits) {
    this.bits = bits;
  }

  static Held of(PackField field) {
    Matcher name = NAME.matcher(field.item().javaType());
    return name.find() ? valueOf(name.group().toUpperCase(Locale.ROOT)) : DOUBLE;
  }

  boolean isInteger() {
    return bits > 0;
  }

  /** A size that it surely holds, with either sign. */
  double reach() {
    return isInteger() ? Math.scalb(1 - 0x1p-40, bits - 1) - 1 : this == FLOAT ? 3e38 : 1e308;
  }

  /** The nearest value that it holds; null if that is out of its range. */
  @Nullable JsonPrimitive nearest(BigDecimal value, Scalar number) {
    if (!isInteger()) {
      double real = this == FLOAT ? value.floatValue() : value.doubleValue();
      return Double.isFinite(real) ? Scalar.json(real) : null;
    }
    BigInteger whole = value.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    // A byte holds a uint8, and a long a uint64, as unsigned.
    boolean unsigned =
        number.isPlain() && !number.slot().isSigned() && number.slot().bits() == bits;
    boolean fits =
        unsigned ? whole.signum() >= 0 && whole.bitLength() <= bits : whole.bitLength() < bits;
    return fits ? new JsonPrimitive(whole) : null;
  }
}
