package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A number in engineering notation, with a prefix from pico up. Below that, a codec does not read
 * the nearest double.
 */
record Engineering(boolean negative, long whole, long fraction, char prefix, double value) {
  private static final String PREFIXES = "yzafpnum kMGTPEZY";
  private static final int PICO = 4;

  /** Throws {@link ArithmeticException} if the value is too large or too small. */
  static Engineering of(double value, WireSlot slot) {
    int decimals = slot.size() == 4 ? 2 : slot.size() == 6 ? 4 : 9;
    long one = BigDecimal.TEN.pow(decimals).longValueExact();
    BigDecimal limit = BigDecimal.valueOf((slot.size() == 4 ? 256 : 1000) * one);
    if (value == 0) {
      return new Engineering(false, 0, 0, ' ', 0);
    }
    for (int prefix = 0; prefix < PREFIXES.length(); prefix++) {
      int shift = decimals + 24 - 3 * prefix;
      BigDecimal digits =
          NumberConversion.decimal(value)
              .scaleByPowerOfTen(shift)
              .setScale(0, RoundingMode.HALF_EVEN);
      if (digits.abs().compareTo(limit) < 0) {
        if (prefix < PICO) {
          break;
        }
        long size = digits.abs().longValueExact();
        double rounded = digits.scaleByPowerOfTen(-shift).doubleValue();
        return new Engineering(value < 0, size / one, size % one, PREFIXES.charAt(prefix), rounded);
      }
    }
    throw new ArithmeticException(value + " is not for " + slot);
  }
}
