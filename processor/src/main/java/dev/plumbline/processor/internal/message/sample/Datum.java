package dev.plumbline.processor.internal.message.sample;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in an example. */
public sealed interface Datum {
  /** The number that is sent for it, if it is sent as one. */
  default @Nullable Number raw() {
    return null;
  }

  /** An optional value that is not there. */
  record Missing() implements Datum {}

  /**
   * A number.
   *
   * @param held in the record's unit: a {@code Long} for any integer, a {@code Float} or a {@code
   *     Double}
   * @param wire in the wire's unit
   * @param raw as sent, which differs from {@code wire} only for a scaled integer
   */
  record Numeric(Number held, Number wire, @Override Number raw) implements Datum {
    static Numeric of(long value) {
      return new Numeric(value, value, value);
    }
  }

  /** A boolean. */
  record Truth(boolean value) implements Datum {
    @Override
    public Number raw() {
      return value ? 1L : 0L;
    }
  }

  /**
   * An enum's constant, or a set of them.
   *
   * @param names their Java names
   * @param raw the code or the bits that are sent
   */
  record Constants(List<String> names, @Override Long raw) implements Datum {}

  /** A string, in ASCII. */
  record Text(String value) implements Datum {}

  /** An array or list. */
  record Items(List<Datum> items) implements Datum {}

  /** A record's components, by Java name, in the order of the wire. */
  record Struct(Map<String, Datum> members) implements Datum {}
}
