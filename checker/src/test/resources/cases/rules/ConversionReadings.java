import dev.plumbline.annotations.*;

/** A constant factor reads as a scaling or as a conversion, and some factors only as a conversion. */
class ConversionReadings {
  static final double MS_PER_S = 1000;
  static final double DEG_TO_RAD = Math.PI / 180;

  @Si("m") double metres;
  @Unit("ft") double feet;
  @Unit("in") double inches;
  @Si("s") double seconds;
  @Unit("ms") long millis;
  @Si("m/s") double speed;
  @Si("rad") double radians;
  @Unit("deg") double degrees;
  @Si("Pa") double pascals;

  void tolerance(@Unit("mph") double mph, @Unit("kn") double knots, @Unit("km/h") double kph, @Unit("psi") double psi) {
    metres = feet * 0.305;
    metres = feet / 3.28;
    metres = feet * 0.3; // error: unit
    metres = feet / 3.3; // error: unit
    radians = degrees / 57.3;
    radians = degrees * 0.01745;
    radians = degrees * 0.0175; // error: unit
    radians = degrees * 3.14 / 180;
    speed = mph * 0.44704;
    speed = knots * 0.44704; // error: unit
    speed = knots * 1852 / 3600;
    speed = kph / 3.6;
    speed = kph * 3.6; // error: unit
    pascals = psi * 6895;
    metres = feet * 0.3048f;
  }

  void severalFactors(@Unit("us") long us, @Unit("h") int hours, @Unit("min") int minutes) {
    seconds = us / 1000.0 / 1000.0;
    seconds = us / (1000.0 * 1000);
    seconds = us / 1000.0; // error: unit
    seconds = 0.001 * millis;
    seconds = -millis / MS_PER_S;
    seconds = millis * MS_PER_S; // error: unit
    seconds = millis / 1000.0 * 3;
    seconds = hours * 3600 + minutes * 60 + seconds;
    seconds = (hours * 60 + minutes) * 60;
    seconds = hours * 60 + minutes * 60; // error: unit
    millis = (long) (seconds * 1000) + us / 1000;
    millis = (long) (seconds * 1000) + us * 1000; // error: unit
    metres = (feet * 12 + inches) * 0.0254;
    metres = inches * 2.54 / 100;
    metres = inches / 2 * 0.0254;
    metres = Math.PI * inches * 0.0254;
    speed = metres / (millis / 1000.0);
    speed = metres / millis * 1000;
    speed = metres / millis / 1000; // error: unit
    seconds = Math.min(millis / 1e3, us / 1e6);
    millis = (long) Math.min(millis / 1e3, us / 1e6); // error: unit
  }

  void alwaysConversions(@Si("rad/s") double omega, @Si("m/s") double v) {
    feet = metres / 0.3048;
    feet = feet / 0.3048; // error: unit
    feet = feet * 3.28084; // error: unit
    metres = metres * 0.0254; // error: unit
    metres = 39.37 * metres; // error: unit
    inches = 39.37 * metres;
    speed = v * 0.3048; // error: unit
    radians = radians * DEG_TO_RAD; // error: unit
    radians = radians / 180 * Math.PI; // error: unit
    radians = Math.PI * radians / 180; // error: unit
    degrees = degrees * 180 / Math.PI; // error: unit
    degrees = radians / DEG_TO_RAD;
    degrees = radians * DEG_TO_RAD; // error: unit
    omega = omega * 57.29578; // error: unit
    seconds = seconds * 0.3048;
    metres = metres * Math.PI / 180;
    radians = radians * 0.0254;
    metres = metres * 1000;
  }
}
