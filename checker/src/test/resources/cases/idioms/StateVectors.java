import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;

/** Arrays whose elements differ by index. */
class StateVectors {
  static final int HEADING_AT = 2;

  @Si("m") double m;
  @Si("rad") double rad;
  @Unit("deg") double deg;
  @Si("[m, m, rad]") double[] pose = {0, 0, 0};
  @Unit("[m, _, deg]") double[] other = new double[3];

  @Si("m") double notAnArray(@Si("[m, rad]") double x) { // error: unit
    return m;
  }

  void notSi(@Si("[m, deg]") double[] x) {} // error: unit

  @Si("[m, m, rad]") double[] declared(int i) {
    m = pose[0];
    pose[HEADING_AT] = rad;
    pose[i] = deg;
    other[1] = rad;
    m = pose[HEADING_AT]; // error: unit
    pose[2] += deg; // error: unit
    pose = other; // error: unit
    if (i > 0) {
      return new double[] {m, rad, rad}; // error: unit
    }
    double[] swapped = {m, rad, m};
    if (i < 0) {
      return swapped; // error: unit
    }
    rad = java.util.Arrays.copyOfRange(pose, 2, 3)[0];
    return new double[] {m, m, rad};
  }

  void filledIn() {
    double[] state = new double[2];
    state[0] = m;
    state[1] = deg;
    rad = state[0]; // error: unit
    state[1] = Math.toRadians(state[1]);
    rad = state[1];
  }

  void changedElsewhere(int i) {
    double[] state = {m, deg};
    state[i] = rad;
    rad = state[1];
    double[] again = {m, deg};
    double[] alias = again;
    alias[1] = rad;
    rad = again[1];
  }
}
