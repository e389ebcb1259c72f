package app;

import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;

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
    // refused [dereference.of.nullable]: System.getenv("SONAR").length();
    brake(new Main_SonarImpl().gap(range));
  }
}
