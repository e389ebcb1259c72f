package mower;

/** Written later, with no tags of its own. */
class Edger {
  void trim(Drive drive) {
    drive.forward(Mower.SIDE_FEET); // error: unit.mismatch
  }
}
