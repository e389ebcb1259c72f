import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Means of instants, coordinates with offsets, temperatures, and sums that nobody measures. */
class Sums {
  @Si("s") @Epoch(UNIX) double a, b;
  @Unit("ms") @Epoch(UNIX) double millis;
  @Si("s") @Epoch(GPS) double gps;
  @Unit("deg") @Kind(LATITUDE) double lat;
  @Unit("deg") @Kind(LONGITUDE) double lon;
  @Unit("deg") @Kind(HEADING) double heading;
  @Si("m") @Kind(HEIGHT_MSL) double msl;
  @Si("m") @Kind(HEIGHT_ELLIPSOID) double ellipsoid;
  @Si("m") double m;
  @Si("kg") double kg;
  @Si("K") double kelvin;
  @Si("degC") double celsius;

  void means() {
    a = (3 * a + b) / 4;
    a = a / 2 + b / 2;
    a = 2 * b - a;
    a = 0.25 * a + 0.25 * b + 0.5 * millis / 1000;
    double first = 0.9 * a + 0.1 * b;
    a = 0.9 * first + 0.1 * b;
    a = 0.5 * a + 0.4 * b; // error: epoch
    a = 0.9 * a + 0.1 * gps; // error: epoch
    gps = 0.9 * a + 0.1 * b; // error: epoch
    a = a + millis / 1000; // error: epoch
  }

  void offsets(@Unit("deg") double by) {
    lat = lat + by - 0.5;
    heading = lon + by;
    ellipsoid = msl + m;
    lon += by;
    lat = by + lon; // error: kind
    lon = lat - 0.001; // error: kind
  }

  void temperatures(
      @Si("Pa") double p,
      @Si("J/(kg K)") double r,
      @Si("J/(mol K)") double molar,
      @Si("1/K") double expansion) {
    @Si("kg/m^3") double density = p / (r * (celsius + 273.15));
    @Si("m/s") double sound = 331.3 + 0.606 * (kelvin - 273.15);
    @Si("J") double heat = kg * r * (kelvin - 273.15);
    @Unit("degF") double f = (kelvin - 273.15) * 9 / 5 + 32;
    m = m * (1 + expansion * (kelvin - 273.15));
    double magnus = 17.27 * (kelvin - 273.15) / (kelvin - 273.15 + 237.3);
    density = p / (r * (kelvin - 273.15)); // error: unit
    density = p / (287.05 * (kelvin - 273.15)); // error: unit
    density = p / r / (celsius - 273.15); // error: unit
    @Si("J/mol") double energy = molar * (kelvin - 273.15); // error: unit
    sound = 20.05 * Math.sqrt(kelvin - 273.15); // error: unit
  }

  boolean isUnset() {
    double all = m + kg;
    all += kelvin;
    return Double.isNaN(all);
  }

  double isAlsoReturned() {
    double all = m + kg; // error: unit
    return Double.isNaN(all) ? 0 : all;
  }

  @Override
  public int hashCode() {
    double bits = 31 * m + kg;
    return Double.hashCode(m + kelvin) + (int) bits;
  }
}
