import static dev.plumbline.annotations.Epochs.*;
import static dev.plumbline.annotations.Frames.*;
import static dev.plumbline.annotations.Kinds.*;

import dev.plumbline.annotations.*;
import java.util.List;
import java.util.function.*;

/** Tags through the primitive functional interfaces. */
class Functions {
  @Si("m") double m;
  @Unit("ft") double ft;

  static class Sonar implements DoubleSupplier {
    @Override
    public @Si("m") double getAsDouble() {
      return 1;
    }
  }

  void brake(@Si("m") double gap) {}

  void follow(@Si("m") DoubleSupplier gap, @Si("m") DoubleConsumer sink) {
    sink.accept(gap.getAsDouble());
    sink.accept(ft); // error: unit
    ft = gap.getAsDouble(); // error: unit
  }

  void lambdas(Sonar sonar) {
    follow(() -> m, this::brake);
    follow(sonar, x -> m = x);
    follow(() -> ft, this::brake); // error: unit
    follow(() -> m, x -> ft = x); // error: unit
    DoubleConsumer sink = this::brake;
    sink.accept(ft); // error: unit
    ToDoubleFunction<Functions> height = each -> each.ft;
    m = height.applyAsDouble(this); // error: unit
    LongSupplier clock = System::nanoTime;
    @Unit("ms") long now = clock.getAsLong(); // error: unit
    DoubleSupplier first = () -> m;
    DoubleSupplier second = () -> ft;
    m = List.of(first, second).get(0).getAsDouble();
  }
}
