import dev.plumbline.annotations.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Tags in type arguments, inferred and written. */
class Generics {
  static class Box<T> {
    T value;

    Box(T value) { this.value = value; }
    <U> Box<U> map(Function<? super T, ? extends U> f) { return new Box<>(f.apply(value)); }
  }

  static class Ranges extends ArrayList<@Unit("ft") Double> {
    @Si("m") double first() { return get(0); } // error: unit
  }

  record Pair<A, B>(A first, B second) {}

  static <T> T same(T value) { return value; }
  static <T extends Number> double real(T value) { return value.doubleValue(); }

  void metres(@Si("m") double value) {}
  void all(Collection<? extends @Si("m") Double> values) {}
  void several(@Si("m") double... values) {}

  void inference(@Unit("ft") double ft, @Si("m") double m, @Si("s") double t, Ranges ranges) {
    metres(same(ft)); // error: unit
    metres(same(m));
    metres(real(ft));
    metres(Objects.requireNonNull(ft)); // error: unit
    metres(new Box<>(ft).value); // error: unit
    metres(new Box<>(ft).map(x -> x * 0.3048).value);
    metres(new Box<>(ft).map(x -> x * 3.28).value); // error: unit
    metres(new Pair<>(m, t).first());
    metres(new Pair<>(m, t).second()); // error: unit
    metres(Generics.<@Si("m") Double>same(ft)); // error: unit
    metres(ranges.get(0)); // error: unit
    ranges.add(m); // error: unit
    all(ranges); // error: unit
    all(List.of(m, 2 * m, 0.0));
    all(List.of(m, ft)); // error: unit
    all(Arrays.asList(ft)); // error: unit
    all(new ArrayList<>());
    all(Collections.emptyList());
    List<Double> mixed = List.of(m, t);
    System.out.printf("%f %f%n", m, t);
    Objects.hash(m, t);
    metres(Optional.of(ft).orElse(0.0)); // error: unit
    metres(Optional.of(ft).map(x -> x * 0.3048).orElse(m));
    metres(CompletableFuture.supplyAsync(() -> ft).join()); // error: unit
    AtomicReference<@Si("m") Double> cell = new AtomicReference<>(ft); // error: unit
    var written = new ArrayList<@Si("m") Double>();
    written.add(ft); // error: unit
  }

  void maps(Map<String, List<@Unit("ft") Double>> byName, Map<@Si("s") Double, @Si("m") Double> track, @Si("m") double m) {
    metres(byName.get("a").get(0)); // error: unit
    byName.computeIfAbsent("a", key -> new ArrayList<>()).add(m); // error: unit
    for (var entry : track.entrySet()) {
      metres(entry.getValue());
      metres(entry.getKey()); // error: unit
    }
    track.forEach((time, place) -> metres(time)); // error: unit
    track.merge(0.0, m, Double::sum);
    all(track.values());
    all(track.keySet()); // error: unit
    metres(new TreeMap<>(track).firstKey()); // error: unit
  }

  void streams(List<@Unit("ft") Double> feet, List<Double> raw) {
    List<@Si("m") Double> good = feet.stream().map(x -> x * 0.3048).collect(Collectors.toList());
    List<@Si("m") Double> bad = feet.stream().collect(Collectors.toList()); // error: unit
    List<@Si("m") Double> worse = feet.stream().sorted().toList(); // error: unit
    List<@Si("m") Double> gradual = raw.stream().map(x -> x * 2).toList();
    Set<@Unit("ft") Double> set = feet.stream().collect(Collectors.toCollection(TreeSet::new));
    metres(feet.stream().reduce(0.0, Double::sum)); // error: unit
    metres(feet.stream().max(Comparator.naturalOrder()).get()); // error: unit
    metres(Collections.max(feet)); // error: unit
    metres(feet.stream().flatMap(x -> Stream.of(x, x)).iterator().next()); // error: unit
    feet.sort(Comparator.comparingDouble(Math::abs));
    feet.sort(Double::compare);
    feet.replaceAll(x -> x * 2);
    feet.replaceAll(x -> x * 0.3048); // error: unit
    Map<Boolean, List<@Unit("ft") Double>> split = feet.stream().collect(Collectors.partitioningBy(x -> x > 1));
    Map<String, @Si("m") Double> named = feet.stream().collect(Collectors.toMap(x -> "" + x, x -> x * 0.3048));
    Map<String, @Si("m") Double> wrong = feet.stream().collect(Collectors.toMap(x -> "" + x, x -> x)); // error: unit
    Map<String, Long> counts = feet.stream().collect(Collectors.groupingBy(x -> "" + x, Collectors.counting()));
  }

  void arrays(@Unit("ft") double ft, @Si("m") double m, @Si("rad") double heading, @Unit("ft") double[] feet,
      @Si("m") double[][] grid) {
    @Si("m") double[] literal = {m, ft}; // error: unit
    several(m, 1, ft); // error: unit
    several(feet); // error: unit
    several(new double[] {m, ft}); // error: unit
    several(new double[3]);
    several(new @Unit("ft") double[3]); // error: unit
    several(feet.clone()); // error: unit
    several(Arrays.copyOf(feet, 2)); // error: unit
    grid[0][1] = ft; // error: unit
    grid[0] = feet; // error: unit
    metres(feet.length);
    double[] pose = {m, m, heading};
    metres(pose[0] * Math.cos(pose[2]));
    double[] pair = {ft, ft};
    metres(pair[0]); // error: unit
    double[] copy = feet.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] *= 0.3048;
    }
    several(copy);
    for (@Si("m") double each : feet) {} // error: unit
  }
}
