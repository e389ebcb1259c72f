package app;

import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import lombok.Builder;
import lombok.Getter;
import lombok.Setter;
import lombok.Value;

/** Lombok claims every declaration annotation here, after which javac starts no processor. */
public final class Main {
  /** Its hashCode() adds millimetres to milliseconds, which is no mistake of the user's. */
  @Value
  @Builder(toBuilder = true)
  static class Leg {
    @Unit("mm") int length;
    @Unit("ms") int time;
    @Builder.Default @Si("rad") double slope = 0.5;
  }

  @Getter
  @Setter
  static class Sonar {
    private @Unit("ft") double range = 10;
  }

  private Main() {}

  static void brake(@Si("m") double gap) {
    System.out.println((float) gap + " m");
  }

  public static void main(String[] arguments) {
    Leg leg = Leg.builder().length(250).time(40).build();
    // refused [unit.mismatch]: Leg.builder().length(leg.getTime());
    System.out.println(leg + " " + leg.equals(leg.toBuilder().build()));
    brake(new Sonar().getRange() * 0.3048);
  }
}
