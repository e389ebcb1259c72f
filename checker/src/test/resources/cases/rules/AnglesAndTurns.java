import dev.plumbline.annotations.*;

/** Radians are pure numbers, while degrees, turns and hertz need care. */
class AnglesAndTurns {
  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Unit("rev") double rev;
  @Si("rad/s") double omega;
  @Unit("deg/s") double degPerSec;
  @Unit("rev/s") double revPerSec;
  @Si("rpm") double rpm;
  @Si("Hz") double hz;
  @Si("m") double length;
  @Si("m/s") double speed;
  @Si("W") double power;

  void radiansAreOne(@Si("m") double radius, @Si("N*m") double torque, @Si("m/s^2") double a) {
    length = radius * rad;
    length = radius * deg; // error: unit
    length = radius * Math.toRadians(deg);
    length = radius * deg * Math.PI / 180;
    rad = length / radius;
    deg = length / radius; // error: unit
    deg = Math.toDegrees(length / radius);
    omega = speed / radius;
    degPerSec = speed / radius; // error: unit
    a = omega * omega * radius;
    omega = Math.sqrt(a / radius);
    power = torque * omega;
    power = torque * rpm; // error: unit
    power = torque * rpm / 9.5493;
    rad = rad - rad * rad * rad / 6;
    rad = deg - Math.sin(rad); // error: unit
  }

  void wholeTurns() {
    rad = rev; // error: unit
    rad = rev * 2 * Math.PI;
    rad = rev * Math.PI; // error: unit
    deg = rev * 360;
    rev = deg / 360;
    rev = rad / (2 * Math.PI);
    rev = rad / 360; // error: unit
    degPerSec = rpm * 6;
    rpm = omega * 30 / Math.PI;
    rpm = omega * 60; // error: unit
    degPerSec = Math.toDegrees(omega);
    omega = Math.toRadians(degPerSec);
  }

  void hertz(@Si("s") double t, @Unit("ms") double ms, @Unit("kHz") double khz, @Si("1") double count) {
    hz = revPerSec;
    revPerSec = hz;
    rpm = hz * 60;
    rpm = hz; // error: unit
    hz = rpm; // error: unit
    hz = omega / (2 * Math.PI);
    hz = omega * 2 * Math.PI; // error: unit
    hz = 1000 / ms;
    hz = 1 / ms; // error: unit
    hz = khz * 1000;
    omega = khz * 1000; // error: unit
    omega = 2 * Math.PI * khz * 1000;
    omega = 2 * Math.PI / t;
    degPerSec = 360 * hz;
    degPerSec = deg * hz;
    omega = deg * hz; // error: unit
    boolean faster = omega > hz; // error: unit
    t = 1 / hz;
    t = 2 * Math.PI / omega;
    count = hz * t;
    speed = length * hz;
    rad = 2 * Math.PI * hz * t;
    double wave = Math.sin(2 * Math.PI * hz * t);
  }

  void countedTurns(@Si("m") double circumference, @Si("m") double radius, @Si("s") double t, @Si("s") double period) {
    length = rev * circumference;
    length = rev * 2 * Math.PI * radius;
    speed = revPerSec * circumference;
    speed = rpm * circumference / 60;
    speed = rpm * circumference; // error: unit
    rev = length / circumference;
    rev = t / period;
    revPerSec = 1 / period;
    rpm = speed / circumference * 60;
    rpm = speed / circumference; // error: unit
    rpm = speed * 60 / (2 * Math.PI * radius);
    deg = length / circumference * 360;
    deg = t / period; // error: unit
    rpm = 1 / period; // error: unit
    rpm = omega / count(); // error: unit
  }

  @Si("1") double count() { return 3; }
}
