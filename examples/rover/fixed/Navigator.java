package rover;

import static dev.plumbline.annotations.Epochs.DURATION;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import java.time.Instant;

/** Dead reckoning from the last fix. */
record Navigator(VendorFix raw, Fix fix) {
  private static final @Si("m") double BUMPER = 0.5;

  @Si("s") @Epoch(DURATION) double age(Instant now) {
    return now.toEpochMilli() / 1000.0 - fix.time();
  }

  Offset driven(@Si("s") double time) {
    double north = fix.speed() * time * Math.cos(fix.heading());
    double east = fix.speed() * time * Math.sin(fix.heading());
    return new Offset(north, east);
  }

  @Si("m") double clearance(@Unit("ft") double sonarRange) {
    @Si("m") double range = sonarRange * 0.3048;
    return range - BUMPER;
  }
}
