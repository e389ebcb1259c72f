package app;

import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Frames;
import dev.plumbline.annotations.Unit;

interface Motor {
  void drive(@Unit(Units.SPEED) @Frame(Frames.NED) double speed);
}
