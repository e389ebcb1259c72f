import dev.plumbline.annotations.*;
import java.util.*;

/** Locals along every kind of path. */
class ControlFlow {
  enum Mode { SLOW, FAST }

  void metres(@Si("m") double value) {}
  void risky() throws java.io.IOException {}

  void earlyExit(@Unit("ft") double ft, @Si("m") double m, boolean flag) {
    double x = m;
    if (flag) {
      x = ft;
      return;
    }
    metres(x);
    if (flag) {
      x = ft;
      throw new IllegalStateException();
    } else if (m > 0) {
      x = ft * 0.3048;
    } else {
      x = 0;
    }
    metres(x);
  }

  void loopCarries(@Unit("ft") double ft, @Si("m") double m, boolean flag) {
    double a = m;
    double b = m;
    while (flag) {
      metres(a); // error: unit
      a = b;
      b = ft;
    }
  }

  void jumps(@Unit("ft") double ft, @Si("m") double m, boolean flag) {
    double x = ft;
    while (true) {
      x = m;
      if (flag) {
        break;
      }
      x = ft;
    }
    metres(x);
    outer:
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        x = ft;
        if (flag) {
          continue outer;
        }
        x = m;
      }
      x = m;
    }
    metres(x); // error: unit
    x = ft;
    do {
      x = m;
    } while (flag);
    metres(x);
    block:
    {
      x = ft;
      if (flag) {
        break block;
      }
      x = m;
    }
    metres(x); // error: unit
  }

  void switches(@Unit("ft") double ft, @Si("m") double m, Mode mode, int n) {
    double x = ft;
    switch (n) {
      case 0:
        x = ft;
      case 1:
        x = m;
        break;
      default:
        x = 0;
    }
    metres(x);
    switch (n) {
      case 0:
        x = ft;
      case 1:
        metres(x); // error: unit
    }
    x = m;
    switch (mode) {
      case SLOW -> x = ft;
      case FAST -> metres(x);
    }
    metres(switch (mode) { case SLOW -> m; case FAST -> ft * 0.3048; });
    metres(switch (n) {
      case 0 -> m;
      case 1 -> {
        double y = ft;
        yield y; // error: unit
      }
      default -> throw new IllegalArgumentException();
    });
  }

  void exceptions(@Unit("ft") double ft, @Si("m") double m) throws Exception {
    double x = ft;
    try {
      risky();
      x = m;
    } catch (java.io.IOException e) {
      metres(x); // error: unit
      x = m;
    }
    metres(x);
    x = ft;
    try (AutoCloseable resource = () -> {}) {
      risky();
      x = x * 0.3048;
    } finally {
      metres(ft); // error: unit
    }
    metres(x);
    synchronized (this) {
      assert ft > m : "far"; // error: unit
    }
  }

  void oneErrorAMistake(@Si("m") double m, @Si("s") double t) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += m;
      sum += t; // error: unit
    }
    metres(sum);
    double bad = m + t; // error: unit
    metres(bad * t);
    metres(Math.sqrt(bad));
  }

  void parameters(double raw, @Unit("ft") double ft, @Si("m") double m) {
    raw = ft;
    metres(raw); // error: unit
    metres(raw = m);
    m = ft; // error: unit
    metres(ft++); // error: unit
    @Si("m") double tagged;
    tagged = ft; // error: unit
    metres(tagged);
    String text = "at " + ft;
    text += m;
  }

  void patterns(@Unit("ft") Object boxed) {
    if (boxed instanceof Double d && d > 0) {
      metres(d); // error: unit
    }
  }

  void suppressed(@Unit("ft") double ft) {
    @SuppressWarnings("plumbline") @Si("m") double trusted = ft;
    @SuppressWarnings("plumbline:unit.mismatch") @Si("m") double byKey = ft;
    @SuppressWarnings("plumbline:frame.mismatch") @Si("m") double otherKey = ft; // error: unit
    @SuppressWarnings("unchecked") @Si("m") double otherTool = ft; // error: unit
    metres(trusted);
  }
}
