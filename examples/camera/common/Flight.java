package camera;

import dev.plumbline.geodesy.DevBoardFix;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geometry.Point3;
import java.util.Locale;

/** Aims at a point 20 m east and 40 m north of the first fix, in three attitudes. */
final class Flight {
  private Flight() {}

  public static void main(String[] args) {
    Geoid airfield = Geoid.constant(48);
    DevBoardFix firstFix = new DevBoardFix(524_744_707, -10_948_199, 7800);
    DevBoardFix fix = new DevBoardFix(524_753_707, -10_963_199, 15_800);
    Turret turret = new Turret(firstFix, airfield, new Point3(20, 40, 0));

    Point3 plane = turret.locate(fix);
    print("plane: %.2f m east, %.2f m north, %.2f m up", plane.x(), plane.y(), plane.z());

    var level = Board.rmat(16384, 0, 0, 0, 16384, 0, 0, 0, 16384);
    var turning = Board.rmat(1423, -16135, -2464, 14189, 0, 8192, -8068, -2845, 13973);
    var inverted = Board.rmat(14189, -8192, 0, -8192, -14189, 0, 0, 0, -16384);
    show("level, heading north", turret.aim(plane, level));
    show("climbing turn through east", turret.aim(plane, turning));
    show("upside down, heading 150 deg", turret.aim(plane, inverted));
  }

  private static void show(String attitude, Servos servos) {
    print("%s: yaw %.1f deg, pitch %.1f deg", attitude, servos.yaw(), servos.pitch());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
