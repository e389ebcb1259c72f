package dev.plumbline.processor.internal.convert;

import dev.plumbline.model.Factor;
import dev.plumbline.model.Ratio;
import java.math.BigInteger;

/**
 * A {@link Formula} as generated code works it in doubles: {@code (value + before) * times / over +
 * after}, rounded at each step. Java, C and the samples all follow these steps, and so agree to the
 * last bit. A step that is not taken adds −0.0, or scales by 1, which changes no value.
 *
 * @param shiftsFirst whether the offset is {@code before}, and not {@code after}
 * @param perLeap what each second of TAI − UTC adds to that offset
 */
public record ConversionSteps(
    double before, double times, double over, double after, boolean shiftsFirst, double perLeap) {
  public static ConversionSteps of(Formula formula) {
    Factor factor = formula.factor();
    Ratio ratio = factor.ratio();
    boolean rational = factor.piPower() == 0;
    // Dividing by 1000 rounds once, where multiplying by 0.001 rounds twice.
    Ratio inverse = Ratio.ONE.over(ratio);
    boolean divides = rational && isWhole(inverse) && !isWhole(ratio);
    double times = divides ? 1 : factor.doubleValue();
    double over = divides ? inverse.doubleValue() : 1;
    if (!formula.shifts()) {
      return new ConversionSteps(-0.0, times, over, -0.0, false, 0);
    }
    // A shift that is whole in the source's unit is exact there, as in (fahrenheit - 32) * 5/9.
    Ratio offset = formula.offset().over(ratio);
    Ratio weight = formula.leapWeight().over(ratio);
    if (rational && !factor.isOne() && isWhole(offset) && isWhole(weight)) {
      return new ConversionSteps(
          offset.doubleValue(), times, over, -0.0, true, weight.doubleValue());
    }
    double after = formula.offset().doubleValue();
    return new ConversionSteps(-0.0, times, over, after, false, formula.leapWeight().doubleValue());
  }

  /** The result for a formula without leap seconds. */
  public double apply(double value) {
    return (value + before) * times / over + after;
  }

  private static boolean isWhole(Ratio ratio) {
    return ratio.denominator().equals(BigInteger.ONE);
  }
}
