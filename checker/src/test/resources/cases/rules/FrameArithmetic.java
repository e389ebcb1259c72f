import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;

/** Which operations keep a frame, and which lose it. */
class FrameArithmetic {
  static final double COS_MOUNT = 0.7071;

  void world(@Frame(W) double value) {}

  void sums(@Si("m") @Frame(W) double w, @Si("m") @Frame(L) double l, @Si("m") @Frame("ℓ") double script,
      @Si("m") @Frame(W_UTM) double utm, @Si("m") @Frame("W") double spelt, @Si("m") double offset) {
    world(w + offset - 3);
    world(w - spelt);
    world(offset + l); // error: frame
    world(l - 3); // error: frame
    world(utm); // error: frame
    double d = w - l; // error: frame
    boolean b = w < utm; // error: frame
    b = l == script;
    world(-l); // error: frame
  }

  void products(@Si("m/s") @Frame(L) double v, @Si("s") double dt, @Si("kg") double mass, @Si("1") double cosine,
      double raw, @Si("m/s") @Frame(W) double u, @Unit("ft") @Frame(L) double ft, @Unit("mm") @Frame(L) int mm) {
    world(v * 2); // error: frame
    world(0.5 * v); // error: frame
    world(v * 1.7); // error: frame
    world(dt * v); // error: frame
    world(v / dt); // error: frame
    world(mass * v / dt); // error: frame
    world(mm / 1000.0); // error: frame
    world(mm * 1e-3); // error: frame
    world(ft * 0.3048); // error: frame
    world(v * cosine);
    world(v * raw);
    world(v * v);
    world(v * u);
    world(v * dt * cosine);
    world(Math.hypot(v, v));
    world(Math.sqrt(v * v + v * v));
    world(u + v * cosine);
  }

  void directionCosines(@Si("m") @Frame("lidar") double x, @Si("m") @Frame("lidar") double y, @Si("m") @Frame(W) double w) {
    world(x * COS_MOUNT - y * COS_MOUNT);
    world(-0.866 * x);
    world(0.5 * x + 0.866 * y);
    world(w + 0.6 * x + 0.8 * y);
    world(0.5 * x + 0.25 * y); // error: frame
  }

  void conventions(@Frame(NED) double ned, @Frame(ENU) double enu, @Frame(FLU) double flu, @Frame("Lidar") double upper) {
    enu = ned; // error: frame
    @Frame(OPTICAL) double optical = flu; // error: frame
    @Frame(UDB_EARTH) double earth = enu; // error: frame
    @Frame("lidar") double lower = upper; // error: frame
    ned -= enu; // error: frame
  }
}
