import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;

/** The gaps that {@code @Strict} closes, and where it stops. */
class StrictCode {
  static final double GAIN = 0.8;

  @Si("m") double length;
  @Si("s") double time;
  @Si("m/s") double speed;
  @Unit("ms") long millis;
  @Frame(W) double unitless;

  void metres(@Si("m") double value) {}

  @Strict
  void untagged(double raw, boolean flag) {
    length = 0;
    length = 0.0;
    length = -0.0f;
    length = 1; // error: untagged
    length = -2.5; // error: untagged
    length = GAIN; // error: untagged
    length = raw; // error: untagged
    length = length * raw; // error: untagged
    metres(Math.random()); // error: untagged
    metres((@Si("m") double) 3);
    metres(flag ? length : 0);
    @Si("m") double limit = 5;
    @Si("m") double adopted = raw;
    limit = 6; // error: untagged
    metres(limit + adopted);
    unitless = raw;
    raw = length;
    metres(raw);
  }

  @Strict
  @Si("m") double result(boolean flag) {
    if (flag) return 0;
    return 4; // error: untagged
  }

  @Strict
  void nothingHides(@Unit("{tick}") int ticks, @Si("rad") double angle) {
    length = length * GAIN;
    length = speed * GAIN; // error: unit
    length = speed * 0.02; // error: unit
    length += speed * 0.02; // error: unit
    length = 2 * Math.cos(angle); // error: unit
    length = ticks / 4096.0; // error: unit
    length = speed * time;
  }

  @Strict
  void thousands(@Unit("ns") long nanos) {
    time = millis / 1000.0;
    time = nanos * 1e-9;
    time = 2 * millis / 1000.0;
    millis = nanos / 1_000_000;
    millis = millis * 1000; // error: unit
    time = time * 1e-3; // error: unit
    time = time / 1e6; // error: unit
    time = 1e9 * time; // error: unit
    time = time * 100;
    time = time / 1e4;
  }

  @Strict
  void jdkAlone() throws InterruptedException {
    Thread.sleep(0);
    Thread.sleep(20); // error: untagged
    Thread.sleep(System.nanoTime() - System.nanoTime()); // error: unit
    long skew = System.nanoTime() / 1_000_000 - System.currentTimeMillis(); // error: epoch
  }

  void neighbour(double raw) {
    length = raw;
    length = speed * 0.02;
    time = time / 1000;
    thousands(5);
  }

  @Strict
  static class Outer {
    @Si("m") double reach = 1.2;

    Outer(double raw) {
      reach = raw; // error: untagged
    }

    class Inner {
      void stretch() {
        reach = 2; // error: untagged
      }
    }
  }
}
