import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Objects and fields whose unit changes. */
class InPlace {
  @Unit("$U")
  static class Vec {
    @Unit("$U") double x, y;

    Vec(@Unit("$U") double x, @Unit("$U") double y) {
      this.x = x;
      this.y = y;
    }

    @Si("m") Vec(@Unit("$U") double both) {
      x = both;
      @Si("m") double copy = both;
      y = copy;
    }

    @Unit("$U") double norm() {
      return Math.hypot(x, y);
    }

    @Becomes(unit = "$U*$K")
    Vec scale(@Unit("$K") double k) {
      x *= k;
      y = y * k;
      return this;
    }

    @Becomes(unit = "1")
    void normalize() {
      double norm = norm();
      if (norm > 0) {
        scale(1 / norm);
      }
    }

    @Becomes(unit = "$U*$K")
    void forgetsY(@Unit("$K") double k) { // error: unit
      x *= k;
    }

    void undeclared(@Si("s") double dt) {
      x *= dt; // error: unit
    }

    void undeclaredCall(@Si("s") double dt) {
      scale(dt); // error: unit
    }
  }

  @Si("m/s") Vec velocity;
  @Si("m/s") double speed;
  @Si("m") double m;
  @Si("s") double dt;
  @Si("kg") double kg;

  void callers() {
    Vec step = new Vec(speed, speed);
    step.scale(dt);
    m = step.x;
    speed = step.y; // error: unit
    m = new Vec(speed, speed).scale(dt).norm();
    step.normalize();
    m = step.x * m;
    velocity.scale(2);
    velocity.scale(dt); // error: unit
    @Si("m/s") Vec pinned = new Vec(speed, speed);
    pinned.normalize(); // error: unit
  }

  static final double TOLERANCE = Math.ulp(1.0);

  @Si("1/kg") double inverseMass;
  @Si("kg") double effectiveMass;

  void invertsInPlace() {
    effectiveMass = inverseMass + inverseMass;
    if (effectiveMass > TOLERANCE) {
      effectiveMass = 1 / effectiveMass;
    }
  }

  void limitsInPlace() {
    velocity.normalize();
    velocity.scale(speed);
  }

  void average(@Si("m/s") double[] samples) {
    speed = 0;
    @Si("s") double total = 0;
    for (double sample : samples) {
      speed += sample * dt;
      total += dt;
    }
    if (total > 0) {
      speed /= total;
    }
  }

  void returnsEarly(@Si("s") double total) {
    this.speed = m + m;
    if (total == 0) {
      return;
    }
    this.speed = speed / total;
  }

  void dividesByTheWrongThing() {
    speed = 0;
    speed += m; // error: unit
    speed /= kg; // error: unit
  }

  void dividesOnOnePath(boolean done) {
    speed = 0;
    speed += m; // error: unit
    if (done) {
      speed /= dt; // error: unit
    }
  }

  void isSeenHalfDone() {
    speed = 0;
    speed += m; // error: unit
    publish();
    speed /= dt; // error: unit
  }

  void publish() {
    System.out.println(speed);
  }
}
