import dev.plumbline.annotations.*;
import java.util.*;
import java.util.function.*;

/** Lambdas, method references, and local and anonymous classes. */
class Functions {
  interface Sensor {
    @Si("m") double range();
  }

  interface Listener {
    void moved(@Unit("ft") double distance);
  }

  interface Filter {
    @Unit("$U") double apply(@Unit("$U") double sample);
  }

  interface Altimeter extends Supplier<@Si("m") Double> {}

  record Height(@Si("m") double value) {}

  static class Probe {
    Probe(@Si("m") double reach) {}
  }

  void metres(@Si("m") double value) {}
  @Unit("ft") double feet() { return 0; }
  static @Si("m") double convert(@Unit("ft") double value) { return value * 0.3048; }

  void lambdas(@Unit("ft") double ft, @Si("m") double m, boolean flag) {
    Listener leaks = distance -> metres(distance); // error: unit
    Listener claims = (@Si("m") double distance) -> {}; // error: unit
    Sensor block = () -> {
      if (flag) {
        return ft; // error: unit
      }
      return m;
    };
    Sensor either = flag ? () -> m : () -> ft; // error: unit
    Object cast = (Sensor) () -> ft; // error: unit
    Filter half = sample -> sample / 2;
    Filter squared = sample -> sample * sample; // error: unit
    Altimeter altimeter = () -> ft; // error: unit
    metres(altimeter.get());
    Supplier<Double> inferred = () -> ft;
    metres(inferred.get()); // error: unit
    Supplier<Supplier<@Si("m") Double>> nested = () -> () -> ft; // error: unit
    Function<@Unit("ft") Double, @Si("m") Double> identity = x -> x; // error: unit
    Runnable discards = () -> feet();
    DoubleUnaryOperator untagged = x -> x * m;
  }

  @Si("s") double lambdaResultIsNotTheMethods(@Si("m") double m, @Si("s") double t) {
    Supplier<Double> supplier = () -> {
      return m;
    };
    return t;
  }

  void references(List<@Unit("ft") Double> feet, List<Height> heights, List<@Unit("deg") Double> angles) {
    Sensor wrong = this::feet; // error: unit
    Listener listener = this::metres; // error: unit
    feet.stream().map(Functions::convert).forEach(this::metres);
    feet.stream().map(Height::new); // error: unit
    feet.stream().map(Double::doubleValue).forEach(this::metres); // error: unit
    heights.stream().map(Height::value).forEach(this::metres);
    heights.stream().map(Height::value).map(Functions::convert); // error: unit
    angles.stream().map(Math::toRadians).map(Math::sin);
    angles.stream().map(Math::sin); // error: unit
    Double[] array = feet.stream().toArray(Double[]::new);
    Function<double[], double[]> copy = double[]::clone;
  }

  void classes(@Unit("ft") double ft) {
    double captured = ft;
    Sensor anonymous = new Sensor() {
      @Override
      public double range() {
        return captured; // error: unit
      }
    };
    new Probe(ft) {}; // error: unit
    new Consumer<@Unit("ft") Double>() {
      @Override
      public void accept(Double value) {
        metres(value); // error: unit
      }
    };
    Supplier<@Si("m") Double> diamond = new Supplier<>() {
      @Override
      public Double get() {
        return ft; // error: unit
      }
    };
    class Local {
      final double copy = captured;

      void use() {
        metres(copy); // error: unit
      }
    }
    record Span(@Si("m") double length) {}
    new Span(ft); // error: unit
  }

  class Inner {
    Inner(@Si("m") double reach) {}
  }

  void inner(Functions outer, @Unit("ft") double ft, @Si("m") double m) {
    outer.new Inner(m) {};
    outer.new Inner(ft); // error: unit
    outer.new Inner(ft) {}; // error: unit
  }
}
