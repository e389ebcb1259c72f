import dev.plumbline.annotations.*;

/** Which constants may hide a unit, and how far the hiding reaches. */
class HiddenUnits {
  static final double PERIOD = 0.02;
  static final int RATE = 50;
  static final @Si("s") double STEP = 0.02;

  @Si("m") double length;
  @Si("m/s") double speed;
  @Si("N") double force;
  @Si("J") double energy;
  @Si("s") double time;
  @Si("rad") double angle;

  void plainNumbers(@Si("m/s") double v) {
    length = v * 10; // error: unit
    length = v / 50.0; // error: unit
    length = v * 1e6; // error: unit
    length = v * 0.5; // error: unit
    length = 0.25 * v; // error: unit
    length = v * 1e-3; // error: unit
    length = v * 0.000001; // error: unit
    length = v * 1e-9; // error: unit
    length = v * Math.PI; // error: unit
    length = v * (2 * Math.PI / 3); // error: unit
    length = v * (1.0 / 50); // error: unit
    length = v * -2; // error: unit
    length = v * 0.5f; // error: unit
  }

  void hiding(@Si("m/s") double v, @Si("kg") double mass, @Unit("cm") double cm) {
    length = v * 0.02;
    length = v * 1.5;
    length = v * 1e-2;
    length = v / RATE;
    length = v * (2 * PERIOD);
    length = v * PERIOD / 2;
    length = v * STEP;
    force = v * STEP; // error: unit
    length = cm * PERIOD; // error: unit
    length = cm * 1.5; // error: unit
    energy = mass * 9.81 * length;
    time = 2 * Math.PI * Math.sqrt(length / 9.81);
    energy = Math.pow(v * 0.7, 2);
    double weight = mass * 9.81;
    force = weight;
    energy = weight * length;
  }

  void sums(@Si("m/s") double v, @Si("m/s^2") double a, @Unit("ft") double ft) {
    length = v * PERIOD + length;
    length += v * PERIOD + 0.5 * a * PERIOD * PERIOD;
    speed = length + v * PERIOD - ft; // error: unit
    length = ft + v * PERIOD; // error: unit
    time = length + v * PERIOD; // error: unit
    boolean near = length < v * PERIOD;
    near = length < v * 2; // error: unit
    length = Math.max(length, v * PERIOD);
    speed = (length - length) / PERIOD;
  }

  void dimensionless(@Si("1") double throttle, @Unit("{tick}") int ticks, @Unit("{px}") double pixels, @Si("s") double t) {
    speed = 3 * throttle;
    speed = throttle; // error: unit
    length = 2 * Math.sin(angle);
    length = Math.sin(angle); // error: unit
    force = 40 * (t / time);
    length = ticks / 1000.0;
    length = ticks; // error: unit
    speed = ticks / t / 2048;
    angle = pixels / 600;
    throttle = angle * 0.8;
  }
}
