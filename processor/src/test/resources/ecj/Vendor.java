package vendor;

import static dev.plumbline.annotations.WireType.*;

import dev.plumbline.annotations.*;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A tag in each place that can hold one. */
public final class Vendor {
  public static final String FEET = "f" + "t";

  public enum Gear { REVERSE, NEUTRAL, DRIVE }

  public enum Fault { @WireCode(5) STALL, @WireCode(2) HEAT }

  public enum Side { STARBOARD, PORT }

  public record Echo(@Unit(FEET) double range, @Unit("deg") float bearing, Gear gear) {}

  public record Shapes(
      @Unit("in") double[] row,
      @Unit("yd") double[][] grid,
      @Unit("ft") double @Frame(Frames.NED) [] position,
      List<@Unit("mi") Double> list,
      List<? extends @Unit("km") Double> bounded,
      Map<String, List<@Unit("cm") Double>> map,
      Optional<@Unit("degC") Double> heat,
      java.lang.@Unit("mm") Double boxed,
      @Unit("ms") @Epoch(Epochs.GPS) long time) {}

  public record Written(@Unit("ft") double z, @Unit("in") double a) {
    public Written {}

    @Override
    public double z() {
      return z;
    }
  }

  public record Box<T>(T value) {}

  public record Held<N>(@Unit("ft") N value, List<@Unit("in") N> more) {}

  @Unit("$U")
  public record Span(@Unit("$U") double length, @Unit("$U/s") double rate) {}

  @Unit("ft")
  public record Feet(@Unit("ft") double value) {}

  public record Uses(Box<@Unit("ft") Double> box, @Unit("in") Span span, Feet feet) {}

  public static class Base<T> {
    public T inherited;
  }

  public static class Bean extends Base<@Unit("mi") Double> {
    public @Unit("yd") double width;
    public @Unit("km") double[] marks;
    private double height;

    public @Unit("ft") double getHeight() {
      return height;
    }

    public void setHeight(@Unit("ft") double height) {
      this.height = height;
    }
  }

  public static final class Frozen {
    public final @Unit("ft") double z;
    public final @Unit("in") double a;

    public Frozen(@Unit("ft") double z, @Unit("in") double a) {
      this.z = z;
      this.a = a;
    }
  }

  public interface Source<T> {
    T latest();
  }

  public interface Winch extends Source<@Unit("yd") Double> {
    @Unit("ft") double paidOut();

    void haul(@Unit("in") double length, @Unit("ft/s") double speed);

    void follow(@Unit("ft") double... stops);
  }

  public interface Brake {
    @Si("N") double grip();

    void hold(@Si("s") long time, @Si("N") double force);
  }

  public static class Untagged {
    public double depth;
  }

  public record Depth(
      @Wire(type = UINT16, unit = "cm") @Si("m") double value,
      @Wire(type = UINT8) Gear gear,
      @Wire(type = UINT8) Fault fault,
      @Wire(type = INT16, scaled = {-5, 5.5}) @Si("m/s") double climb) {}
}
