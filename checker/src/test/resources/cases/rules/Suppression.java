import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;

/** A suppression covers its own declaration and, when it names a key, that key alone. */
class Suppression {
  @Si("m") double metres;
  @Unit("ft") double feet;
  @Frame(W) double world;
  @Frame(L) double body;

  @SuppressWarnings("plumbline")
  @Si("m") double field = feet;

  @SuppressWarnings("plumbline")
  @Unit("furlongz") double misspelt;

  @SuppressWarnings("plumbline:unit.not.si")
  @Si("km") double distance;

  @SuppressWarnings({"unchecked", "plumbline"})
  void everything() {
    metres = feet;
    world = body;
  }

  @SuppressWarnings("plumbline:unit.factor")
  void oneKey() {
    metres = feet * 3.281;
    world = body; // error: frame
  }

  @SuppressWarnings("plumbline:untagged.value")
  @Strict
  void strictKey(double raw) {
    metres = raw;
    metres = feet; // error: unit
  }

  @SuppressWarnings("plumbline:unit.factor")
  void secondMistakeOnOneValue(@Unit("ft") @Frame(L) double offset) {
    @Si("m") @Frame(W) double x = offset * 3.281; // error: frame
  }

  @SuppressWarnings("all-but-this")
  void unrelated() {
    metres = feet; // error: unit
  }

  void oneLocal(@Epoch(GPS) long gps) {
    @SuppressWarnings("plumbline")
    @Epoch(UNIX) long unix = gps + 315964800 - 18;
    @Epoch(UNIX) long copy = unix;
    gps = unix; // error: epoch
  }

  @SuppressWarnings("plumbline")
  @Si("m") double trusted(@Unit("ft") double value) {
    return value;
  }

  void callersAreStillChecked() {
    metres = trusted(feet);
    feet = trusted(feet); // error: unit
    trusted(metres); // error: unit
  }

  @SuppressWarnings("plumbline")
  class Legacy {
    class Nested {
      void copy() {
        metres = feet;
      }
    }
  }

  @StandardInterface
  public interface Vendor {
    @SuppressWarnings("plumbline:interface.nonstandard")
    double gain();

    double offset(); // error: interface
  }
}
