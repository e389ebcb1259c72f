import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Factors that are spelt as a conversion of one, and constants that stand for a rate. */
class Factors {
  static final long MS_PER_DAY = Duration.ofDays(1).toMillis();

  @Si("1") double ratio;
  @Si("s") double s;
  @Unit("ms") long ms;
  @Unit("d") double days;
  @Unit("h") double hours;
  @Unit("min") double minutes;
  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Si("V") double volts;
  @Unit("mV") double millivolts;
  @Si("m") double m;

  void ofOne() {
    days = ms / (double) MS_PER_DAY;
    ms = (long) (days * Duration.ofDays(1).toMillis());
    ms = (long) (s * TimeUnit.MILLISECONDS.convert(1, TimeUnit.SECONDS));
    deg = rad * Math.toDegrees(1);
    rad = 2 * Math.toRadians(1) * deg;
    ms = MS_PER_DAY + ms;
    @Unit("arcsec") double seconds = rad * Math.toDegrees(3600);
    rad = seconds * Math.toRadians(1 / 3600.0);
    deg = Math.toRadians(Math.atan(0.5)); // error: unit
    ratio = ms / (double) MS_PER_DAY;
    hours = ms / (double) MS_PER_DAY; // error: unit
    rad = deg * Math.toDegrees(1); // error: unit
    days = ms / (double) Duration.ofDays(2).toMillis(); // error: unit
  }

  void sines() {
    ratio = Math.sin(377 * s);
    ratio = Math.cos(2 * Math.PI * 50 * s + rad);
    double half = deg * Math.PI / 360;
    ratio = Math.tan(half);
    ratio = Math.sin(s); // error: unit
    ratio = Math.sin(377 * s + deg); // error: unit
    ratio = Math.sin(deg / 2); // error: unit
    ratio = Math.sin(2 * m); // error: unit
    rad = 377 * s; // error: unit
  }

  void hourAngles() {
    deg = minutes / 4;
    rad = hours * Math.PI / 12;
    deg = hours * 15.04107;
    hours = deg / 15;
    rad = hours * 15; // error: unit
    deg = minutes * 15; // error: unit
  }

  void nominalVoltage() {
    ratio = volts / 12;
    ratio = millivolts / 12000;
    ratio = millivolts / 1000 / 24;
    volts = volts / 12;
    ratio = millivolts / 12; // error: unit
    ratio = volts * 12; // error: unit
  }

  void plainNumbers(double logRange) {
    m = m * Math.tanh(ratio) * Math.signum(volts);
    m = m * (1 - Math.exp(-ratio));
    m = Math.signum(volts);
    m = Math.exp(logRange) * Math.cos(rad);
    s = Math.exp(logRange) / m * s * s / s;
    m = 12 * Math.signum(volts) * m;
    m = s * Math.signum(volts); // error: unit
    m = s * (1 - Math.exp(-ratio)); // error: unit
    m = s * Math.log10(ratio); // error: unit
  }
}
