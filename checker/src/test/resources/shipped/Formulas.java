import dev.plumbline.annotations.*;

class Formulas {
  @Si("m") double m;
  @Si("s") double s;
  @Unit("deg") double deg;
  @Si("rad") double rad;

  void formulas() {
    m = Math.sqrt(m * m) + Math.pow(m, 3) / (m * m) + Math.abs(m) * Math.sin(Math.toRadians(deg));
    rad = deg * Math.PI / 180;
    rad = rad * Math.PI / 180; // error: unit.factor
    Math.cos(deg); // error: unit.mismatch
    Math.toRadians(rad); // error: unit.mismatch
    m = Math.sqrt(m); // error: unit.mismatch
    s = Math.hypot(m, m); // error: unit.mismatch
    Math.max(m, s); // error: unit.mismatch
    deg = Math.atan2(m, m); // error: unit.mismatch
    s = Math.floor(m); // error: unit.mismatch
    Math.sin(Math.toDegrees(1));
  }
}
