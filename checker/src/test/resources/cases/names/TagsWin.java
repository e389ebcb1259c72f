import dev.plumbline.annotations.Frame;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;

/** A tag beats a name, and a conflict between tags is an error as ever. */
class TagsWin {
  @Si("m") double legacyFeet;
  @Frame("W") double northFeet;

  interface Lift {
    void raise(@Si("m") double height);
  }

  class Winch implements Lift {
    @Override
    public void raise(double heightInches) {
      legacyFeet = heightInches;
    }
  }

  @Si("rad") double getHeadingDegrees() {
    return 0;
  }

  void run(@Unit("ft") double drop, double gapMeters, double gapInches) {
    @Si("m") double copyInches = legacyFeet;
    gapMeters = copyInches;
    Math.sin(getHeadingDegrees());
    legacyFeet = gapInches; // warning: unit
    legacyFeet = northFeet; // warning: unit
    legacyFeet = drop; // error: unit
    northFeet = drop;
  }

  @SuppressWarnings("plumbline:names")
  void trusted(double gapInches) {
    legacyFeet = gapInches;
  }
}
