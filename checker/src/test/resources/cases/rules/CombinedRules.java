import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;

/** Places where two rules meet. */
class CombinedRules {
  static final double DT = 0.02;
  static final double GEARING = 6.75;
  static final int ONE = 1;

  @Si("m") double m;
  @Unit("ft") double ft;
  @Si("s") double s;
  @Unit("ms") long ms;
  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Si("m/s") double v;
  @Si("Hz") double hz;
  @Si("rad/s") double omega;

  void declaredTagsOutliveAssignments(@Si("m") double a, @Si("m") double b, @Si("m") double c, @Frame(W) double w, double raw) {
    a = raw;
    s = a; // error: unit
    b = ft * 0.3048;
    ft = b; // error: unit
    c = v * DT;
    s = c; // error: unit
    w = raw;
    @Frame(L) double l = w; // error: frame
    @Si("m") double local = ft; // error: unit
    m = local;
  }

  void untaggedFacetsOfTaggedLocals(@Si("m") @Frame(L) double body, @Epoch(GPS) @Si("s") double gps) {
    @Si("m") double copy = body;
    @Frame(W) double world = copy; // error: frame
    @Si("s") double stamp = gps;
    @Epoch(UNIX) double unix = stamp; // error: epoch
  }

  void hidingAndConversion(@Si("rpm") double rpm, @Unit("deg/s") double rate, @Unit("ft/s") double fps) {
    omega = rpm / GEARING * 2 * Math.PI / 60;
    omega = rpm / GEARING / 60; // error: unit
    omega = rpm / GEARING; // error: unit
    rad += Math.toRadians(rate * DT);
    rad += rate * DT * Math.PI / 180;
    rad += deg * GEARING; // error: unit
    m = fps * DT * 0.3048;
    s = ms * ONE; // error: unit
    double sine = Math.sin(deg * 1.5); // error: unit
  }

  void signsAndOrder() {
    m = ft * -0.3048;
    m = -m * 0.3048; // error: unit
    m = m * -0.3048; // error: unit
    rad = -Math.PI / 180 * rad; // error: unit
    rad = (rad * Math.PI) / 180.0f; // error: unit
    rad = rad * Math.PI / 180 * 2 / 2; // error: unit
    rad = rad * 180 / Math.PI * Math.PI / 180;
    m = m * 12 * 0.0254; // error: unit
    hz = 1 / (ms / 1000.0);
    hz = 1 / (ms * 1000.0); // error: unit
    s = 1000.0 / ms; // error: unit
  }

  void hertzInsideExpressions(@Si("Hz") double other, boolean flag) {
    omega = Math.abs(hz); // error: unit
    omega = -hz; // error: unit
    omega = hz + other; // error: unit
    omega = hz * 2; // error: unit
    omega = omega + hz; // error: unit
    omega = Math.max(hz, 1); // error: unit
    omega = flag ? hz : other; // error: unit
    omega = omega + 2 * Math.PI * hz;
    omega = flag ? omega : 2 * Math.PI * hz;
    hz = flag ? hz : 1 / s;
    hz = omega / 2 / Math.PI;
    hz = rad / s; // error: unit
    omega = 1 / s;
  }

  void epochsThroughLocals(@Epoch(UNIX) @Si("s") double a, @Epoch(UNIX) @Si("s") double b, @Epoch(GPS) @Si("s") double gps, boolean flag) {
    double either = flag ? a : gps;
    b = either; // error: epoch
    b = (a + a) / 2 + 1;
    b = a + (a + a) / 2; // error: epoch
    b = (a + s + a) * 3; // error: epoch
    b = (double) (a + a) / 2;
    b = (long) gps; // error: epoch
  }

  static @Unit("$U") double same(@Unit("$U") double x) { return x; }
  static @Unit("$U") double blend(@Unit("$U") double x, @Unit("$U") double y) { return (x + y) / 2; }
  static @Unit("$U") double first(@Unit("$U") double[] xs) { return xs[0]; }
  static @Unit("$U") double largest(@Unit("$U") double... xs) { return xs[0]; }

  void variablesKeepReadings(@Si("degC") double c, @Si("K") double k, @Unit("ft") double[] heights) {
    m = same(same(ft * 0.3048));
    m = same(v * DT);
    m = blend(m, v * DT);
    m = blend(v * DT, m);
    k = same(c + 273.15);
    k = same(c); // error: unit
    blend(c, k); // error: unit
    omega = same(hz); // error: unit
    blend(omega, hz); // error: unit
    m = first(heights); // error: unit
    m = largest(m, 0, ft * 0.3048);
    largest(m, m, ft); // error: unit
  }

  @Strict
  void strictReadings(@Unit("us") long us, @Si("degC") double c, @Si("K") double k, @Si("1") double gain) {
    s = us / 1000.0 / 1000.0;
    ms = us / 1000;
    us = us / 1000; // error: unit
    s = ms / 1000.0 / 2;
    s = s * -1000; // error: unit
    k = c + 273.15;
    rad = Math.toRadians(deg);
    omega = 2 * Math.PI * hz;
    hz = 1 / s;
    m = m + 1;
    m = Math.max(m, 0);
    m = m * gain;
    m = blend(m, 0);
    m = same(v * DT); // error: unit
    boolean far = m > 5;
  }
}
