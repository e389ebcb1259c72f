package app;

import com.google.auto.value.AutoValue;
import dev.plumbline.annotations.Adapter;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;

public final class Main {
  @AutoValue
  abstract static class Leg {
    abstract @Unit("mm") int length();

    abstract @Unit("ms") long time();

    @AutoValue.Builder
    interface Builder {
      Builder length(@Unit("mm") int length);

      Builder time(@Unit("ms") long time);

      Leg build();
    }
  }

  @Adapter
  interface Odometer {
    @Si("m") double metres(@Unit("mm") int length);
  }

  private Main() {}

  public static void main(String[] arguments) {
    Leg leg = new AutoValue_Main_Leg.Builder().length(250).time(40).build();
    // refused [unit.mismatch]: new AutoValue_Main_Leg.Builder().time(leg.length());
    System.out.println(leg);
    System.out.println(new Main_OdometerImpl().metres(leg.length()) + " m");
  }
}
