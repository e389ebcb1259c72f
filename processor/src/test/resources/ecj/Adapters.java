package app;

import dev.plumbline.annotations.*;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendor.Vendor;

public final class Adapters {
  enum Gear { DRIVE, NEUTRAL, REVERSE }

  record Echo(@Si("m") double distance, @Si("rad") double bearing, Gear gear) {}

  record Shapes(
      @Si("m") double[] row,
      @Si("m") double[][] grid,
      @Si("m") double @Frame(Frames.ENU) [] position,
      List<@Si("m") Double> list,
      List<@Si("m") Double> bounded,
      Map<String, List<@Si("m") Double>> map,
      Optional<@Si("K") Double> heat,
      @Si("m") Double boxed,
      @Si("s") @Epoch(Epochs.UNIX) double time) {}

  record Pair(@Si("m") double z, @Si("m") double a) {}

  record Metres(@Si("m") double value) {}

  record Uses(Vendor.Box<@Si("m") Double> box, Vendor.@Si("m") Span span, Metres feet) {}

  record Bean(
      @Si("m") double width,
      @Si("m") double[] marks,
      @Si("m") double height,
      @Si("m") Double inherited) {}

  record Dive(@Si("m") double depth) {}

  record Held<N>(@Si("m") N value, List<@Si("m") N> more) {}

  record Odd$Name(@Si("m") double value) {}

  @Adapter
  interface Odd$Adapter {
    Odd$Name convert(Vendor.Feet feet);
  }

  @Adapter
  interface Data {
    @Describes(Vendor.Untagged.class)
    interface Mirror {
      @Unit("ft") double depth();
    }

    Held<Double> held(Vendor.Held<Double> held);

    @Rename(from = "range", to = "distance")
    Echo echo(Vendor.Echo echo);

    Shapes shapes(Vendor.Shapes shapes);

    Pair written(Vendor.Written written);

    Uses uses(Vendor.Uses uses);

    Bean bean(Vendor.Bean bean);

    Vendor.Bean back(Bean bean);

    Dive dive(Vendor.Untagged untagged);

    @Si("m") double number(@Unit(Vendor.FEET) double feet);

    @Si("m") double[] numbers(@Unit("in") double[] inches);
  }

  @Adapter(wraps = Vendor.Winch.class)
  interface Wrapper extends Winch {}

  @StandardInterface
  interface Winch {
    @Si("m") double paidOut();

    @Si("m") Double latest();

    void haul(@Si("m") double length, @Si("m/s") double speed);

    void follow(@Si("m") double... stops);
  }

  public static double metresIn(double feet) {
    return new Adapters_DataImpl().written(new Vendor.Written(feet, 0)).z();
  }
}
