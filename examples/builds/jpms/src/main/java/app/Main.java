package app;

import dev.plumbline.egm96.Egm96;
import dev.plumbline.geodesy.Geodesic;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.interop.ros2.Time;
import java.util.HexFormat;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Sonar sonar = new SonarImpl();
    // 10 ft are 305 cm, which is 0x0131.
    Gap gap = sonar.toStandard(new Sonar.Echo(10));
    System.out.println(HexFormat.of().formatHex(GapCodec.encode(gap)));

    LatLon origin = LatLon.ofDegrees(0, 0);
    Geodesic equator = Geodesic.between(origin, sonar.toStandard(new Sonar.Degrees(0, 1)));
    // refused [unit.mismatch]: new Sonar.Echo(equator.distance());
    System.out.println(Math.round(equator.distance()) + " m");
    System.out.println(Math.round(Egm96.geoid().separation(origin)) + " m");
    System.out.println(Time.class.getModule().isNamed());
  }
}
