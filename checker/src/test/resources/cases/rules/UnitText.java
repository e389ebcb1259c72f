import dev.plumbline.annotations.*;

/** How unit text is read, and which units {@code @Si} takes. */
class UnitText {
  @Si("m/s^2") double acceleration;
  @Si("m") double length;
  @Si("s") double time;
  @Si("N*m") double torque;
  @Unit("us") long micros;
  @Unit("deg") double degrees;
  @Si("degC") double celsius;
  @Unit("{tick}/s") double tickRate;

  void powers(@Unit("m/s/s") double a, @Unit("m/s2") double b, @Unit("m·s^-2") double c,
      @Unit("m/(s*s)") double d, @Unit("m/s*s") double e, @Unit("(m/s)^2/m") double f, @Unit("m^0.5") double g) {
    acceleration = a + b + c + d + f;
    length = e;
    acceleration = e; // error: unit
    length = g * g;
    length = g; // error: unit
  }

  void spellings(@Unit("µs") long sign, @Unit("μs") long mu, @Unit("°") double angle, @Unit("°C") double warm,
      @Unit("metre") double metre, @Unit("N m") double spaced, @Unit("seconds") double seconds) {
    micros = sign + mu;
    degrees = angle;
    celsius = warm;
    length = metre;
    torque = spaced;
    time = seconds;
  }

  void lookalikes(@Unit("C") double coulomb, @Unit("g") double gram, @Unit("g0") double gees, @Unit("S") double siemens,
      @Unit("nm") double nanometre, @Unit("Mm") double megametre, @Unit("m s") double metreSecond, @Unit("min") double minutes) {
    celsius = coulomb; // error: unit
    acceleration = gram; // error: unit
    acceleration = gees; // error: unit
    acceleration = gees * 9.80665;
    acceleration = gees * 9.81;
    acceleration = gees / 9.81; // error: unit
    time = siemens; // error: unit
    torque = nanometre; // error: unit
    length = megametre * 1e6;
    length = megametre / 1000; // error: unit
    time = metreSecond / 1000; // error: unit
    time = minutes * 60;
  }

  void scaled(@Unit("0.01 m") int a, @Unit("cm") int b, @Unit("1e-3 s") long c, @Unit("0.1 deg") short d,
      @Unit("{tick}/(10 ms)") int e, @Unit("{count}/s") int f, @Si("Hz") double g) {
    length = (a + b) / 100.0;
    length = a; // error: unit
    micros = c * 1000;
    degrees = d / 10.0;
    degrees = d * 10.0; // error: unit
    tickRate = e * 100;
    tickRate = e * 10; // error: unit
    tickRate = f; // error: unit
    tickRate = g; // error: unit
  }

  @Si("kg*m^2") double inertia;
  @Si("1") double ratio;
  @Si("rpm") double shaft;
  @Si("V/(rad/s)") double backEmf;
  @Si("ohm") double resistance;
  @Si("g") double gram; // error: unit
  @Si("ms") double milliseconds; // error: unit
  @Si("deg/s") double turning; // error: unit
  @Si("m/h") double crawl; // error: unit
  @Si("0.01 m") double hundredths; // error: unit
  @Si("{tick}") double ticks; // error: unit
  @Si("degF") double fahrenheit; // error: unit
  @Si("kPa") double pressure; // error: unit
  @Si("%") double percent; // error: unit
  @Unit("hz") double wrongCase; // error: unit
  @Unit("m/") double dangling; // error: unit
  @Unit("(m/s") double unclosed; // error: unit
  @Unit("m^") double noPower; // error: unit
  @Unit("{tick") double unclosedBrace; // error: unit
  @Unit("W/m K") double ambiguous; // error: unit
  @Unit("W/(m K)") double conductivity;
}
