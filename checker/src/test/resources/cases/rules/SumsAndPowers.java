import dev.plumbline.annotations.*;

/** Operators and the Math functions that need or combine units. */
class SumsAndPowers {
  @Si("m") double length;
  @Si("m^2") double area;
  @Si("s") double time;
  @Si("Hz") double frequency;
  @Si("1") double ratio;
  @Si("rad") double angle;
  @Si("W") double power;

  void sameUnit(@Si("m") double m, @Unit("cm") double cm, @Si("s") double t, double raw) {
    length = m % m;
    length = m % 3;
    length = 3 - m;
    length = m % t; // error: unit
    length = m - cm; // error: unit
    length = 3 - cm; // error: unit
    length = raw - cm; // error: unit
    boolean b = m == cm; // error: unit
    b = m != t; // error: unit
    b = cm <= m * 100;
    b = cm / 100 >= m;
    b = cm * 100 >= m; // error: unit
    length = Math.max(m, cm); // error: unit
    length = Math.max(0, cm); // error: unit
    length = Math.max(m, cm / 100);
    length = Math.hypot(m, cm); // error: unit
    length = Math.hypot(cm, 3); // error: unit
    length = Math.hypot(cm / 100, cm / 100);
    angle = Math.atan2(cm, cm);
    angle = Math.atan2(cm, raw);
    angle = Math.atan2(cm, m); // error: unit
    angle = Math.atan2(cm * 0.01, m);
  }

  void products(@Si("V") double volts, @Si("A") double amps, @Si("ohm") double ohms, @Si("F") double farads,
      @Unit("mA") double milliamps, @Unit("km/h") double kph, @Unit("h") double hours, double raw) {
    power = volts * amps + amps * amps * ohms - volts * volts / ohms;
    power = volts * ohms; // error: unit
    power = volts * milliamps; // error: unit
    power = volts * milliamps / 1000;
    time = ohms * farads;
    frequency = 1 / (2 * Math.PI * ohms * farads);
    ratio = amps / milliamps; // error: unit
    length = kph * hours; // error: unit
    length = kph * hours * 1000;
    length = raw / volts;
    length = volts * raw * amps;
  }

  void compound(@Si("m") double m, @Si("1") double gain, @Unit("cm") double cm, double raw) {
    length *= gain;
    length /= raw;
    length %= m;
    length++;
    length -= cm; // error: unit
    length /= m; // error: unit
    length *= 0.3048; // error: unit
    double local = cm;
    local /= 100;
    length = local;
    local *= m;
    area = local;
    length = local; // error: unit
  }

  void powers(@Si("m") double m, @Si("m^3") double volume, @Unit("cm^2") double patch, @Si("s") double t, int n) {
    length = Math.cbrt(volume);
    length = Math.pow(volume, 1.0 / 3);
    area = Math.pow(volume, 2.0 / 3);
    length = Math.sqrt(volume); // error: unit
    length = Math.pow(area, 0.5);
    length = Math.pow(m, 2); // error: unit
    frequency = Math.pow(t, -1);
    length = Math.pow(t, n);
    length = Math.sqrt(patch) / 100;
    length = Math.sqrt(patch / 10000);
    length = Math.sqrt(patch / 100); // error: unit
    length = Math.sqrt(m) * Math.sqrt(m);
    length = Math.sqrt(m * m + m); // error: unit
  }

  void keepers(@Unit("cm") double cm, @Si("m") double m, @Si("s") double t) {
    length = Math.abs(cm); // error: unit
    length = Math.round(cm); // error: unit
    length = Math.floor(cm); // error: unit
    length = Math.ceil(cm); // error: unit
    length = Math.ceil(cm / 100);
    length = Math.round(m * 100) / 100.0;
    length = Math.copySign(m, t);
    length = Math.copySign(t, m); // error: unit
    length = Math.signum(t);
    length = Math.signum(t) * m;
  }
}
