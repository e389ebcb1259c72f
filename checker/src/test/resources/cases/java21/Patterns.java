import static dev.plumbline.annotations.Frames.*;

import dev.plumbline.annotations.*;

/** Syntax that is newer than the Java the checker is built with. */
class Patterns {
  sealed interface Command permits Drive, Wait {}

  record Drive(@Unit("ft") double distance, @Si("s") double time) implements Command {}

  record Wait(@Si("s") double time) implements Command {}

  record Stamped<T>(long stamp, T value) {}

  @Frame("$F")
  record Point(@Frame("$F") double x) {}

  void metres(@Si("m") double value) {}

  @Si("s") double duration(Command command, @Si("m") double limit) {
    return switch (command) {
      case Drive(var distance, var time) when distance > limit -> time; // error: unit
      case Drive(double distance, double time) when time > 0 -> distance; // error: unit
      case Drive drive -> drive.time();
      case Wait(double time) -> time;
    };
  }

  void nested(Stamped<Drive> drive, Stamped<@Unit("ft") Double> height, @Frame(L) Point point, Object any) {
    if (drive instanceof Stamped<Drive>(long stamp, Drive(double distance, double time))) {
      metres(distance); // error: unit
      metres(distance * 0.3048);
    }
    if (height instanceof Stamped<Double>(var stamp, var value)) {
      metres(value); // error: unit
    }
    if (point instanceof Point(@Frame(W) double x)) {} // error: frame
    switch (any) {
      case null, default -> metres(Math.clamp(height.value(), 0, 1)); // error: unit
    }
  }
}
