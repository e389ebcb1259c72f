package app;

import dev.plumbline.annotations.Si;

final class Pilot {
  void cruise(Motor motor, @Si("m/s") double speed) {
    motor.drive(speed);
  }
}
