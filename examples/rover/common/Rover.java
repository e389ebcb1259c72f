package rover;

import java.time.Instant;
import java.util.Locale;

/** Takes one fix from the receiver, and works out where the rover is two seconds later. */
final class Rover {
  private Rover() {}

  public static void main(String[] args) {
    VendorFix raw = new VendorFix(502_500_000, -1_107_500_000, 2500, 4, 30, 1_400_000_000_000L);
    Fix fix = new GpsAdapterImpl().toStandard(raw);
    print(
        "fix: %.4f deg, %.4f deg, altitude %.2f m, Unix time %.1f s",
        Math.toDegrees(fix.latitude()),
        Math.toDegrees(fix.longitude()),
        fix.altitude(),
        fix.time());

    Navigator navigator = new Navigator(raw, fix);
    double age = navigator.age(Instant.parse("2024-05-17T16:53:04Z"));
    Offset driven = navigator.driven(age);
    print("age of the fix: %.1f s", age);
    print("driven since: %.2f m north, %.2f m east", driven.north(), driven.east());
    print("clearance ahead: %.2f m", navigator.clearance(10));
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
