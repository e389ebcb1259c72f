import static dev.plumbline.annotations.Epochs.*;

import dev.plumbline.annotations.*;

/** Each row of the table of instants and durations. */
class EpochArithmetic {
  static final long GPS_TO_UNIX = 315964800;

  @Epoch(UNIX) @Si("s") double unix;
  @Epoch(UNIX) @Si("s") double earlier;
  @Epoch(GPS) @Si("s") double gps;
  @Epoch(DURATION) @Si("s") double span;
  @Epoch(UNIX) @Unit("ms") long unixMillis;

  void differences(@Epoch(GPS) @Si("s") double fix, @Epoch("camera") @Si("s") double shutter, @Si("s") double plain) {
    span = gps - fix;
    gps = gps - fix; // error: epoch
    span = shutter - gps; // error: epoch
    unix = earlier + (gps - fix);
    unix = (gps - fix) + earlier;
    gps = earlier + (gps - fix); // error: epoch
    span = unix - plain;
    gps = unix - plain;
    gps = unix + plain; // error: epoch
    gps = plain + unix; // error: epoch
    gps = plain - unix;
  }

  void offsets() {
    unix = earlier - span;
    unix += span;
    unix -= 18;
    span = unix - span; // error: epoch
    span = unix - 5; // error: epoch
    unix = GPS_TO_UNIX + gps; // error: epoch
    gps = unix - GPS_TO_UNIX; // error: epoch
    unix += earlier; // error: epoch
    unix -= earlier; // error: epoch
    span += unix; // error: epoch
  }

  void scaling() {
    unixMillis = (long) (unix * 1000);
    unixMillis = (long) (1000 * gps); // error: epoch
    unixMillis = (long) (unix / 1000); // error: unit
    span = unixMillis * 1e-3 - earlier;
    span = unixMillis - earlier; // error: unit
    span = span * 2 + span / 3;
    unix = span * 2; // error: epoch
    unix = span + span; // error: epoch
  }

  void midpoints() {
    unix = (unix + earlier) * 0.5;
    unix = 0.5 * (unix + earlier);
    unix = (unix + earlier) / 2.0;
    unix = earlier + (unix - earlier) / 2;
    gps = (unix + earlier) / 2; // error: epoch
    unix = (unix + gps) / 2; // error: epoch
    unix = (unix + earlier) / 3; // error: epoch
    unix = (unix + earlier) * 2; // error: epoch
  }

  void comparisons(@Si("s") double plain, @Si("m/s") double v, @Si("m") double d) {
    boolean b = unix >= earlier + span;
    b = unix - earlier > span;
    b = unix > 0 && unix > plain;
    b = unix == gps; // error: epoch
    b = unix < span; // error: epoch
    b = span > unix; // error: epoch
    b = unix - earlier > unix; // error: epoch
    d = v * (unix - earlier);
    unix = earlier + d / v;
    span = unix % 60;
  }
}
