package rover;

import static dev.plumbline.annotations.Epochs.DURATION;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import java.time.Instant;

/** Dead reckoning from the last fix, with four mistakes that plain javac accepts. */
record Navigator(VendorFix raw, Fix fix) {
  private static final @Si("m") double BUMPER = 0.5;

  @Si("s") @Epoch(DURATION) double age(Instant now) {
    return (now.toEpochMilli() - raw.time()) / 1000.0; // error: epoch.mismatch
  }

  Offset driven(@Si("s") double time) {
    double north = fix.speed() * time; // In the rover's frame, not yet turned by the heading.
    double east = fix.speed() * time * Math.sin(raw.heading()); // error: unit.mismatch
    return new Offset(north, east); // error: frame.mismatch
  }

  @Si("m") double clearance(@Unit("ft") double sonarRange) {
    @Si("m") double range = sonarRange * 3.281; // error: unit.factor
    return range - BUMPER;
  }
}
