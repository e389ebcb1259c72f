import static dev.plumbline.annotations.Frames.*;
import static java.lang.Math.*;

import dev.plumbline.annotations.*;
import java.util.*;
import java.util.function.*;

/** Fields, records, enums, constructors and overrides. */
class Members {
  static final @Unit("ft") double WHEEL = 0.5;
  static final double TWICE = 2 * WHEEL;
  static final double LOOP_A = Members.LOOP_B + 1;
  static final double LOOP_B = Members.LOOP_A + 1;
  double loose = WHEEL;
  @Si("m") double reach = WHEEL; // error: unit

  static {
    metres(WHEEL); // error: unit
  }

  static void metres(@Si("m") double value) {}

  void fields(@Unit("deg") double deg) {
    metres(TWICE); // error: unit
    metres(LOOP_A);
    metres(loose);
    metres(Zenith.HEIGHT); // error: unit
    metres(Zenith.HEIGHTS.get(0)); // error: unit
    metres(Aardvark.HEIGHT); // error: unit
    this.reach = TWICE; // error: unit
    sin(deg); // error: unit
    sin(deg * PI / 180);
  }

  enum Wheel {
    SMALL(0.1),
    LARGE(WHEEL), // error: unit
    ODD(WHEEL) {}; // error: unit

    Wheel(@Si("m") double radius) {}
  }

  record Leg(@Si("m") double length, @Si("s") double time) {
    Leg {
      length = Math.abs(length);
      time = length; // error: unit
    }

    Leg(@Unit("ft") float feet) {
      this(feet, 0); // error: unit
    }

    @Override
    public double time() {
      return length; // error: unit
    }
  }

  record Misspelt(@Unit("mtr") double length) {} // error: unit

  interface Sensor {
    @Si("m") double range();

    default void limit(@Si("m") double value) {}
  }

  record Fixed(@Unit("ft") double range) implements Sensor {} // error: unit

  static class Imperial {
    public @Unit("ft") double range() { return 0; }
  }

  static class Inherited extends Imperial implements Sensor {} // error: unit

  abstract static class Middle implements Sensor {
    @Override
    public void limit(double value) {
      Math.cos(value); // error: unit
    }
  }

  abstract static class Bottom extends Middle {
    @Override
    public void limit(@Unit("ft") double value) {} // error: unit

    @Unit("ft") double use(Middle middle) {
      middle.limit(WHEEL); // error: unit
      return range(); // error: unit
    }
  }

  static class Source implements Supplier<@Si("m") Double> {
    @Override
    public @Unit("ft") Double get() { return 0.0; } // error: unit
  }

  interface Filter {
    @Unit("$U") double apply(@Unit("$U") double sample);
  }

  static class Renamed implements Filter {
    @Override
    public @Unit("$V") double apply(@Unit("$V") double sample) { return sample; }
  }

  static class Narrowed implements Filter {
    @Override
    public double apply(@Si("m") double sample) { return 0; } // error: unit
  }

  @Unit("$U") @Frame("$F")
  static class Vec {
    @Unit("$U") @Frame("$F") double x;

    Vec(@Unit("$U") @Frame("$F") double x) { this.x = x; }

    void set(@Unit("$U") @Frame("$F") Vec other) { x = other.x; }
    @Unit("$U") @Frame("$F") Vec self() { return this; }
    @Si("m") double wrong() { return x; } // error: unit
    void toWorld(@Frame(L) Vec this) {}
  }

  @Si("m") @Frame(W)
  static class Waypoint extends Vec {
    Waypoint(@Unit("ft") double x) { super(x); } // error: unit

    @Frame(L) double ahead() { return x; } // error: frame
  }

  void instances(@Si("m") @Frame(W) Vec world, Waypoint waypoint, @Si("m") @Frame(L) double ahead, Vec untagged) {
    world.x = ahead; // error: frame
    untagged.x = ahead;
    world.set(waypoint);
    waypoint.set(new Vec(ahead)); // error: frame
    world.set(new @Frame(L) Vec(0)); // error: frame
    new @Frame(W) Vec(ahead); // error: frame
    world.toWorld(); // error: frame
    List<@Frame(L) Vec> seen = List.of(world); // error: frame
  }
}
