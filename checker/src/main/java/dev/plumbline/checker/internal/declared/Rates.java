package dev.plumbline.checker.internal.declared;

import dev.plumbline.checker.internal.rules.Origin;
import dev.plumbline.checker.internal.rules.Quantity;
import dev.plumbline.checker.internal.rules.Reading;
import dev.plumbline.checker.internal.rules.Tags;
import java.util.ArrayList;
import java.util.List;

/**
 * A library's unit that also stands for its rates, since people pass ft/s to {@code feetToMeters}
 * and keep velocities in a {@code Translation2d}. It is the only declared unit with several
 * readings. The first argument that is plainly one of them settles the rate for the whole call.
 */
final class Rates {
  private static final List<String> SUFFIXES = List.of("", "/s", "/s^2", "/s^3");
  private static final int OPEN = -1;

  private int rate = OPEN;
  private Origin source = Origin.LIBRARY;

  /** A unit or any of its rates, and if {@code orPlain} also the plain number of a direction. */
  static Quantity of(String unit, boolean orPlain) {
    List<Reading> readings = new ArrayList<>();
    for (String suffix : SUFFIXES) {
      readings.add(Quantity.parse(unit + suffix, Origin.LIBRARY).story().base());
    }
    if (orPlain) {
      readings.add(Quantity.parse("1", Origin.LIBRARY).story().base());
    }
    Quantity.Story story = Quantity.parse(unit, Origin.LIBRARY).story();
    return new Quantity(readings, false, Origin.LIBRARY, story, null);
  }

  /** Learns from an argument. */
  void match(Tags parameter, Tags argument) {
    Quantity declared = parameter.unit();
    Quantity given = argument.unit();
    if (declared == null || given == null || !isOpen(declared)) {
      return;
    }
    source = source.or(given.origin());
    boolean plain = !given.hides();
    for (Reading reading : given.readings()) {
      plain &= reading.dimension().equals(given.dimension());
    }
    for (int i = 0; plain && rate == OPEN && i < declared.readings().size(); i++) {
      rate = declared.readings().get(i).dimension().equals(given.dimension()) ? i : OPEN;
    }
  }

  /** Declared tags at the rate that the arguments have settled on. */
  Tags narrow(Tags declared) {
    Quantity unit = declared.unit();
    if (rate == OPEN || unit == null || !isOpen(unit) || rate >= unit.readings().size()) {
      return declared;
    }
    String settled = rate < SUFFIXES.size() ? unit.name() + SUFFIXES.get(rate) : "1";
    return declared.with(Quantity.parse(settled, Origin.LIBRARY));
  }

  /** A converted value is as much the user's as the argument it was converted from. */
  Value credit(Value result) {
    Quantity unit = result.tags().unit();
    return unit == null || source == Origin.LIBRARY
        ? result
        : result.with(result.tags().with(unit.withOrigin(unit.origin().or(source))));
  }

  private static boolean isOpen(Quantity unit) {
    return unit.origin() == Origin.LIBRARY && unit.readings().size() >= SUFFIXES.size();
  }
}
