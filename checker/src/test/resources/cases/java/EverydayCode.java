import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Idioms of real libraries, beside the mistakes that they must not hide. */
class EverydayCode {
  @Unit("deg") @Kind(LATITUDE) double lat;
  @Unit("deg") @Kind(LONGITUDE) double lon;
  @Si("m") double distance;

  void reset(@Unit("deg") double angle) {
    lat = lon = distance = Double.NaN;
    lat = lon = angle;
    distance = lon = angle; // error: unit
  }

  @Si("rad") double arc(@Si("m") double length) { return length / 6371000; }
  @Unit("deg") double north(@Si("m") double metres) { return lat + metres / 111_320.0; }
  @Si("m") double sonar(@Si("s") double echo) { return echo * 343 / 2; }
  @Si("m") double pseudorange(@Si("s") double flight) { return flight * 299792458; }
  @Si("m") double doubled(@Si("s") double flight) { return flight * 2000; } // error: unit

  @Si("s") double period(@Si("rpm") double rpm) { return 60 / rpm; }
  @Si("s") double minutes(@Si("rpm") double rpm) { return 1 / rpm; } // error: unit

  @Si("m") double flatEarth(@Unit("deg") double dLat, @Unit("deg") double dLon) {
    double north = dLat * 111_319.5;
    double east = Math.toRadians(dLon) * 6_378_137.0;
    return Math.sqrt(north * north + east * east);
  }
}
