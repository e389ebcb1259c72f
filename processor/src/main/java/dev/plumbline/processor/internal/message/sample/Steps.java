package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.convert.Formula;
import java.math.BigInteger;

/**
 * A change of unit as a codec works it in doubles: {@code (value + before) * times / over + after},
 * rounded at each step. A step that is not taken adds −0.0, or scales by 1, which changes no value.
 */
public record Steps(double before, double times, double over, double after) {
  public static Steps of(Formula formula) {
    var factor = formula.factor();
    boolean rational = factor.piPower() == 0;
    var ratio = factor.ratio();
    boolean divides =
        rational
            && ratio.numerator().abs().equals(BigInteger.ONE)
            && !ratio.denominator().equals(BigInteger.ONE);
    double times = divides ? 1 : factor.doubleValue();
    double over = divides ? ratio.denominator().multiply(ratio.numerator()).doubleValue() : 1;
    if (!formula.shifts()) {
      return new Steps(-0.0, times, over, -0.0);
    }
    var early = formula.offset().over(ratio);
    return rational && !factor.isOne() && early.denominator().equals(BigInteger.ONE)
        ? new Steps(early.doubleValue(), times, over, -0.0)
        : new Steps(-0.0, times, over, formula.offset().doubleValue());
  }

  double apply(double value) {
    return (value + before) * times / over + after;
  }
}
