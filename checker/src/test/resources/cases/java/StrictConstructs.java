import dev.plumbline.annotations.*;
import java.util.*;

/** What strict code allows and refuses beyond plain arguments. */
@Strict
class StrictConstructs {
  final @Si("s") double period;
  @Si("s") double elapsed = 5;
  @Si("s") double[] steps = {1, 2};
  @Si("s") double[] buffer = new double[8];
  List<@Si("s") Double> log = new ArrayList<>();
  @Si("s") Double boxed;

  record Step(@Si("s") double length) {}

  StrictConstructs() {
    period = 0.02;
  }

  void pause(@Si("s") double length) {}

  void run(double raw, double[] rawArray, List<Double> rawList, Comparator<Double> order, boolean flag) {
    elapsed = 0;
    elapsed = 5; // error: untagged
    elapsed += period;
    boxed = null;
    buffer = new double[4];
    buffer = rawArray; // error: untagged
    buffer[0] = raw; // error: untagged
    log = new ArrayList<>();
    log = List.of();
    log = rawList; // error: untagged
    log.sort(order);
    log.add(raw); // error: untagged
    pause(flag ? period : 0);
    new Step(period);
    new Step(raw); // error: untagged
    double total = 0;
    for (double step : steps) {
      pause(total);
      total += step;
    }
    Runnable later = () -> pause(raw); // error: untagged
  }
}
