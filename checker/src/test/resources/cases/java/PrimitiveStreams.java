import dev.plumbline.annotations.*;
import java.util.*;
import java.util.stream.*;

/** Streams and optionals that have no type argument. */
class PrimitiveStreams {
  record Leg(@Unit("ft") double length) {}

  void metres(@Si("m") double value) {}

  void streams(List<Leg> legs, @Unit("ft") double[] feet, @Unit("ft") Double[] boxes, @Unit("cm") int[] counts) {
    metres(legs.stream().mapToDouble(Leg::length).sum()); // error: unit
    metres(legs.stream().mapToDouble(leg -> leg.length() * 0.3048).sum());
    metres(legs.stream().mapToDouble(Leg::length).filter(x -> x > 0).max().getAsDouble()); // error: unit
    metres(Arrays.stream(feet).average().orElse(0)); // error: unit
    metres(Arrays.stream(feet, 0, 2).map(x -> x * 0.3048).min().orElseThrow());
    metres(Arrays.stream(feet).count());
    metres(Arrays.stream(feet).reduce(1, (a, b) -> a * b));
    metres(Arrays.stream(boxes).findFirst().get()); // error: unit
    metres(Arrays.stream(counts).mapToDouble(x -> x / 100.0).sum());
    metres(IntStream.of(counts).asDoubleStream().sum()); // error: unit
    metres(IntStream.range(0, 3).mapToDouble(i -> feet[i]).sum()); // error: unit
    DoubleStream.of(feet).forEach(this::metres); // error: unit
    @Si("m") double[] copy = Arrays.stream(feet).sorted().toArray(); // error: unit
    List<@Si("m") Double> list = Arrays.stream(feet).boxed().toList(); // error: unit
    List<Leg> back = Arrays.stream(feet).mapToObj(Leg::new).toList();
  }
}
