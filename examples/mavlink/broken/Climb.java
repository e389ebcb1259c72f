package station;

import dev.plumbline.annotations.Unit;
import mav.commands.DoReposition;

final class Climb {
  static DoReposition to(@Unit("ft") double altitude) {
    return new DoReposition().altitude(altitude); // error: unit.mismatch
  }
}
