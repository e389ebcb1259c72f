package dev.plumbline.geometry;

import dev.plumbline.annotations.Unit;
import dev.plumbline.internal.Require;

/** The measure of error of DRDC TR 2005-228. See also {@link Covariance3#rms}. */
public final class Rms {
  private Rms() {}

  /**
   * The root mean square of one or more finite errors. It includes their bias, so it is the
   * standard deviation only when their mean is zero.
   */
  public static @Unit("$U") double of(@Unit("$U") double... errors) {
    if (errors.length == 0) {
      throw Require.refusal("the number of errors", "at least 1", 0);
    }
    double root = 0;
    for (int i = 0; i < errors.length; i++) {
      if (!Double.isFinite(errors[i])) {
        throw Require.refusal("errors[" + i + "]", "finite", errors[i]);
      }
      root = Math.hypot(root, errors[i]);
    }
    return root / Math.sqrt(errors.length);
  }
}
