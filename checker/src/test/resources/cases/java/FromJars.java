import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;
import java.util.*;

/** Tags in every position of a class file. */
class FromJars implements Vendor.Sensor {
  void metres(@Si("m") double value) {}

  @Override
  public double range(double limit) {
    metres(limit); // error: unit
    return limit * 0.3048; // error: unit
  }

  void use(Vendor vendor, Vendor.Plain plain, Vendor.Log log, @Si("m") double m, Vendor.@Frame(W) Point point) {
    metres(Vendor.LIMIT); // error: unit
    metres(vendor.grid[0][0]); // error: unit
    metres(vendor.nested().get("a").get(0)[0]); // error: unit
    metres(plain.range(0)); // error: unit
    metres(log.get(0)); // error: unit
    vendor.set(1L, m); // error: unit
    vendor.all(0, m); // error: unit
    vendor.new Inner(m); // error: unit
    new Vendor.Reading(0, m); // error: unit
    @Frame(L) double x = point.x(); // error: frame
  }
}
