import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Variables bound at each call, and opaque inside a body. */
class TagVariables {
  static @Unit("$U/s") double rate(@Unit("$U") double change, @Si("s") double dt) { return change / dt; }
  static @Unit("$U^2") double square(@Unit("$U") double x) { return x * x; }
  static @Unit("$U") double root(@Unit("$U^2") double x) { return Math.sqrt(x); }
  static @Unit("$A*$B") double times(@Unit("$A") double a, @Unit("$B") double b) { return a * b; }
  static @Unit("$U") double integrate(@Unit("$U/s") double rate, @Si("s") double dt) { return rate * dt; }
  static @Unit("$B") double divide(@Unit("$A*$B") double product, @Unit("$A") double a) { return product / a; }
  static @Unit("$U") double mean(@Unit("$U") double a, @Unit("$U") double b) { return (a + b) / 2; }
  static @Frame("$F") double add(@Frame("$F") double a, @Frame("$F") double b) { return a + b; }
  static @Epoch("$E") double later(@Epoch("$E") double t, @Epoch(DURATION) double by) { return t + by; }
  static @Epoch(DURATION) double between(@Epoch("$E") double a, @Epoch("$E") double b) { return b - a; }
  static @Kind("$K") double halve(@Kind("$K") double x) { return x / 2; }

  void units(@Si("m") double m, @Unit("ft") double ft, @Si("s") double t, @Si("m/s") double v, @Si("m^2") double area, double raw) {
    v = rate(m, t);
    v = rate(ft, t); // error: unit
    v = rate(ft * 0.3048, t);
    v = rate(ft, t) * 0.3048;
    v = rate(raw, t);
    v = rate(5, t);
    area = square(m);
    m = square(m); // error: unit
    m = root(area);
    t = root(area); // error: unit
    m = times(v, t);
    m = times(v, m); // error: unit
    m = times(t, raw);
    m = integrate(v, t);
    ft = integrate(v, t); // error: unit
    v = divide(m, t);
    m = divide(m, t); // error: unit
    m = mean(m, 3);
    m = mean(raw, ft); // error: unit
    mean(m, ft); // error: unit
    m = mean(ft * 0.3048, m);
    ft = mean(ft * 0.3048, m); // error: unit
  }

  void labels(@Frame(W) double w, @Frame(L) double l, @Epoch(GPS) double gps, @Epoch(UNIX) double unix,
      @Kind(UP) double up, @Kind(DOWN) double down) {
    w = add(w, 1);
    w = add(l, l); // error: frame
    add(w, l); // error: frame
    gps = later(gps, between(unix, unix));
    unix = later(gps, 1); // error: epoch
    between(gps, unix); // error: epoch
    up = -halve(down);
    up = halve(down); // error: kind
  }

  void body(@Unit("$A") double a, @Unit("$B") double b, @Si("m") double m, @Frame("$F") double f, @Frame("$G") double g,
      @Epoch("$E") double e, @Epoch(UNIX) double unix, @Kind("$K") double k, @Kind(UP) double up) {
    a = b; // error: unit
    m = a; // error: unit
    a = m; // error: unit
    a = mean(a, a * b / b);
    b = mean(a, a); // error: unit
    f = g; // error: frame
    g = add(g, g);
    unix = e; // error: epoch
    up = k; // error: kind
  }

  @Unit("$U")
  static class LowPass {
    @Unit("$U") double state;

    LowPass(@Unit("$U") double initial) { state = initial; }
    @Unit("$U") double update(@Unit("$U") double sample) { return state += 0.1 * (sample - state); }
    void leak(@Unit("$V") double other) {
      state = other; // error: unit
    }
  }

  void instances(@Si("m") LowPass range, LowPass anything, @Si("m") double m, @Si("s") double t) {
    m = range.update(m);
    range.update(t); // error: unit
    t = range.update(0); // error: unit
    t = range.state; // error: unit
    range.state = t; // error: unit
    t = anything.update(t);
    t = anything.state;
    range = new LowPass(t); // error: unit
    range = new LowPass(0);
    LowPass inferred = new LowPass(t);
    inferred.update(m); // error: unit
  }

  @Si("m") @Frame(W)
  static class Waypoint {}

  void tagOnClass(Waypoint point) {
    @Frame(W) Object same = point;
    @Frame(L) Object other = point; // error: frame
    @Unit("ft") Object made = new Waypoint(); // error: unit
  }
}
