import dev.plumbline.annotations.*;

/** A temperature has a scale and a zero. */
class TemperatureScales {
  static final double ICE_POINT = 273.15;

  @Si("degC") double c;
  @Si("K") double k;
  @Unit("degF") double f;

  void bare() {
    c = k; // error: unit
    f = c; // error: unit
    k = f; // error: unit
    boolean hot = c > k; // error: unit
    hot = c > 85;
    hot = c + ICE_POINT > k;
    c = Math.max(c, f); // error: unit
  }

  void shifts() {
    k = ICE_POINT + c;
    c = k - ICE_POINT;
    c = k + ICE_POINT; // error: unit
    k = c + 32; // error: unit
    k = c + 273.16;
    c = c + 5;
    k = k - 1.5;
    c -= 0.5;
    double absolute = c + 273.15;
    k = absolute;
    c = absolute - 273.15;
  }

  void scalesAndShifts(@Unit("0.01 degC") int centi, @Unit("mK") int milli) {
    f = 32 + 1.8 * c;
    f = c * (9.0 / 5) + 32;
    f = (c + 32) * 9 / 5; // error: unit
    f = c * 5 / 9 + 32; // error: unit
    f = c + 32; // error: unit
    c = (f - 32) / 1.8;
    c = (f - 32) * 9 / 5; // error: unit
    c = f * 5 / 9 - 32; // error: unit
    c = (f + 32) * 5 / 9; // error: unit
    k = (f - 32) * 5 / 9 + 273.15;
    k = (f + 459.67) * 5 / 9;
    k = (f - 32) * 5 / 9; // error: unit
    f = k * 1.8 - 459.67;
    f = (k - 273.15) * 9 / 5 + 32;
    c = centi / 100.0;
    k = centi / 100.0 + 273.15;
    k = centi / 100.0; // error: unit
    c = milli / 1000.0 - 273.15;
    c = milli / 1000.0; // error: unit
  }

  void differences(@Si("degC") double ambient, @Si("J/K") double capacity, @Si("s") double dt, @Si("1") double alpha) {
    k = c - ambient;
    c = c - ambient;
    k = Math.abs(c - ambient);
    f = c - ambient; // error: unit
    k = c - 20; // error: unit
    k = c - k; // error: unit
    @Si("J") double heat = capacity * (c - ambient);
    @Si("K/s") double warming = (c - ambient) / dt;
    @Si("degC/s") double cooling = (ambient - c) / dt;
    c += alpha * (ambient - c);
    c = 0.9 * c + 0.1 * ambient;
    c = alpha * c + (1 - alpha) * ambient;
    c += cooling * dt;
  }
}
