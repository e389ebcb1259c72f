import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Untagged values flow freely; locals, final fields and casts carry what is known. */
class GradualTags {
  static final @Unit("ft") double CEILING = 400;
  static final double ALIAS = CEILING;
  final double doubled = 2 * CEILING;
  double loose = CEILING;

  void metres(@Si("m") double value) {}
  void seconds(@Si("s") double value) {}
  void pose(@Si("m") @Frame(W) double value) {}

  void independent(@Si("m") double unitOnly, @Frame(W) double frameOnly, @Frame(L) double body, @Kind(UP) double up) {
    pose(unitOnly);
    pose(frameOnly);
    pose(up);
    pose(body); // error: frame
    metres(body);
  }

  void fields() {
    metres(CEILING); // error: unit
    metres(ALIAS); // error: unit
    metres(doubled); // error: unit
    metres(doubled * 0.3048);
    metres(CEILING * 0.3048);
    metres(loose);
  }

  void lastAssignment(@Si("m") double m, @Si("s") double t, double raw) {
    double v = m;
    metres(v);
    v = t;
    seconds(v);
    metres(v); // error: unit
    v = raw;
    metres(v);
    raw = t;
    metres(raw); // error: unit
  }

  void branches(@Si("m") double m, @Unit("ft") double ft, double raw, boolean flag) {
    double shared = m;
    if (flag) shared = ft * 0.3048;
    metres(shared);
    double mixed = m;
    if (flag) mixed = ft;
    System.out.println(mixed);
    metres(mixed); // error: unit
    metres(flag ? m : 0);
    metres(flag ? raw : m);
    metres(flag ? ft : 0); // error: unit
    metres(flag ? raw : ft); // error: unit
    double total = 0;
    for (int i = 0; i < 3; i++) total += ft;
    metres(total); // error: unit
  }

  void casts(@Unit("ft") double ft, @Si("m") double m, double raw, @Frame(L) double body) {
    metres((int) ft); // error: unit
    metres((@Si("m") double) raw);
    seconds((@Si("m") double) raw); // error: unit
    metres((@Unit("m") float) m);
    metres((@Si("m") double) ft); // error: unit
    metres((@Si("m") double) (ft * 0.3048));
    pose((@Frame(W) double) body); // error: frame
    pose((@Si("m") double) body); // error: frame
    metres(Double.parseDouble("" + ft));
  }

  long jdkAlone() throws InterruptedException {
    long start = System.nanoTime();
    Thread.sleep(System.nanoTime() - start);
    double twice = Math.toRadians(Math.atan2(1, 2));
    double sine = Math.sin(Math.toDegrees(twice));
    return System.currentTimeMillis() + System.nanoTime();
  }
}
