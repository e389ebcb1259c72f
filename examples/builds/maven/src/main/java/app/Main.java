package app;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import net.sf.geographiclib.Geodesic;

public final class Main {
  @Adapter
  interface Sonar {
    @Si("m") double gap(@Unit("ft") double range);
  }

  private Main() {}

  static void brake(@Si("m") double gap) {
    System.out.println((float) gap + " m");
  }

  public static void main(String[] arguments) {
    @Unit("ft") double range = 10;
    // refused [unit.factor]: brake(range * 3.281);
    brake(new Main_SonarImpl().gap(range));

    // GeographicLib comes with the core. A degree of the equator is 6378137 m times pi / 180.
    brake(Math.rint(Geodesic.WGS84.Inverse(0, 0, 0, 1).s12));
  }
}
