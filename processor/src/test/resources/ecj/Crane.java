package app;

import dev.plumbline.annotations.*;
import java.io.IOException;
import java.util.List;
import vendor.Vendor;

/** A crane. */
@StandardInterface
public interface Crane extends Hoist<@Si("m") Double>, Vendor.Brake {
  /** How far it reaches. */
  @Si("m") double REACH = 12;

  /** What it does. */
  enum State {
    /** At rest. */
    STILL,
    MOVING
  }

  /**
   * What hangs from it.
   *
   * @param mass with the hook
   */
  record Load(@Si("kg") double mass, State state) {}

  final class Limits {
    public @Si("N") double force;
  }

  @Si("m") double paidOut();

  Vendor.Side side();

  @Override
  double rate(double f);

  @Override
  void lift(Double height);

  List<Load> loads(Vendor.Echo echo, Vendor.Shapes shapes, Vendor.Uses uses) throws IOException;
}

interface Hoist<T> {
  /**
   * Sets the rate.
   *
   * @param f how often
   * @return the period
   */
  @Si("s") double rate(@Si("Hz") double f);

  /** Lifts. */
  void lift(T height);

  /** Stops. */
  default void stop(@Si("s") double within) {}
}
