package crew;

import dev.plumbline.annotations.Si;
import vendor.Winch;

final class Diver {
  void descend(Winch winch, @Si("m") double depth) {
    winch.payOut(depth);
  }
}
