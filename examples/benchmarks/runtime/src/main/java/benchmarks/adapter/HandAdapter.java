package benchmarks.adapter;

import benchmarks.ByHand;

/**
 * Plain arithmetic with folded constants. It refuses what the generated adapter does: an integer
 * that does not fit, and a finite double that converts to an infinite one.
 */
@SuppressWarnings("plumbline")
class HandAdapter implements FixAdapter {
  static final double RAD_PER_E7 = Math.PI / 180e7;
  static final double E7_PER_RAD = 180e7 / Math.PI;
  static final double RAD_PER_CDEG = Math.PI / 18_000;
  static final double CDEG_PER_RAD = 18_000 / Math.PI;
  static final double FOOT = 0.3048;
  static final double KNOT = 1852.0 / 3600;

  @Override
  public Fix toSi(VendorFix fix) {
    return new Fix(
        fix.latitude() * RAD_PER_E7,
        fix.longitude() * RAD_PER_E7,
        fix.altitude() * FOOT,
        fix.speed() * KNOT,
        fix.course() * RAD_PER_CDEG,
        (fix.temperature() - 32) * (5.0 / 9));
  }

  @Override
  public VendorFix toVendor(Fix fix) {
    return new VendorFix(
        ByHand.toInt(fix.latitude() * E7_PER_RAD),
        ByHand.toInt(fix.longitude() * E7_PER_RAD),
        finite(fix.altitude() * (1 / FOOT), fix.altitude()),
        finite(fix.speed() * (1 / KNOT), fix.speed()),
        ByHand.toShort(fix.course() * CDEG_PER_RAD),
        finite(fix.temperature() * 1.8 + 32, fix.temperature()));
  }

  static double finite(double result, double source) {
    if (Double.isInfinite(result) && Double.isFinite(source)) {
      throw new ArithmeticException(source + " is too large");
    }
    return result;
  }

  /** The same arithmetic, which lets a value that does not fit wrap or clamp. */
  static final class Unchecked extends HandAdapter {
    @Override
    public VendorFix toVendor(Fix fix) {
      return new VendorFix(
          (int) Math.rint(fix.latitude() * E7_PER_RAD),
          (int) Math.rint(fix.longitude() * E7_PER_RAD),
          fix.altitude() * (1 / FOOT),
          fix.speed() * (1 / KNOT),
          (short) Math.rint(fix.course() * CDEG_PER_RAD),
          fix.temperature() * 1.8 + 32);
    }
  }
}
