package dev.plumbline.checker.internal.rules;

import dev.plumbline.checker.internal.rules.Quantity.Story;
import dev.plumbline.model.Powers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Math.toRadians} and {@code Math.toDegrees}. People apply them to rates as well as to
 * angles, so an untagged argument gives a result that may be an angle or one of its derivatives.
 */
public final class AngleConversion {
  private static final List<String> RATES = List.of("", "/s", "/s^2", "/s^3");

  private final List<Quantity> from = new ArrayList<>();
  private final List<Quantity> to = new ArrayList<>();
  private final Quantity open;

  /** Creates the conversion between two units of angle, such as {@code deg} and {@code rad}. */
  public AngleConversion(String fromUnit, String toUnit) {
    List<Reading> any = new ArrayList<>();
    for (String rate : RATES) {
      from.add(Quantity.parse(fromUnit + rate, Origin.LIBRARY));
      to.add(Quantity.parse(toUnit + rate, Origin.LIBRARY));
      any.add(to.get(to.size() - 1).story().base());
    }
    open = new Quantity(any, false, Origin.LIBRARY, to.get(0).story(), null);
  }

  /** What a message says the argument should be: an angle, or a rate if it is one. */
  public Tags parameter(Tags argument) {
    Quantity unit = argument.unit();
    for (Quantity candidate : from) {
      if (unit != null && candidate.dimension().equals(unit.dimension())) {
        return Tags.of(candidate);
      }
    }
    return Tags.of(from.get(0));
  }

  /**
   * The result's tags, or null if the argument is in the wrong unit.
   *
   * @param scaledAfter whether the result is multiplied further, as in {@code toRadians(e7) * 1e-7}
   */
  public @Nullable Tags apply(Tags argument, boolean scaledAfter, boolean strict) {
    Quantity unit = argument.unit();
    Quantity result = unit == null ? open : convert(unit, scaledAfter, strict);
    return argument.isSpoiled() ? argument : result == null ? null : argument.with(result);
  }

  private @Nullable Quantity convert(Quantity unit, boolean scaledAfter, boolean strict) {
    if (unit.rival() != null) {
      return null;
    }
    List<Quantity> matches = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      if (from.get(i).agrees(unit, true)) {
        matches.add(to.get(i));
      }
    }
    if (!matches.isEmpty()) {
      Quantity match = matches.size() == 1 ? matches.get(0) : open;
      return new Quantity(match.readings(), unit.hides(), unit.origin(), match.story(), null);
    }
    Reading source = from.get(0).story().base();
    double factor = source.scale() / to.get(0).story().base().scale();
    Readings converted = new Readings();
    boolean angular = false;
    for (Reading reading : unit.readings()) {
      angular |= reading.angle() != 0;
      if (reading.angle() == 1 && mayBeIn(source.scale(), reading, scaledAfter)) {
        converted.add(reading.withScale(reading.scale() / factor));
      }
    }
    if (converted.toList().isEmpty()) {
      return !angular && unit.hides() && !strict ? open.withOrigin(unit.origin()) : null;
    }
    Story story = unit.story().scaled(factor);
    return new Quantity(converted.toList(), unit.hides(), unit.origin(), story, null);
  }

  /** Whether a less usual unit, such as deg/h or deg·ft, is built on the given unit of angle. */
  private static boolean mayBeIn(double angleScale, Reading reading, boolean scaledAfter) {
    Powers dimension = reading.dimension();
    double rest = reading.scale() / angleScale;
    if (!dimension.without("s").isOne()) {
      // deg·ft is not told from rad·m by its scale alone, unless the rest is SI.
      return !Constant.convertsAngles(rest);
    }
    boolean decimal = Reading.close(rest, Math.pow(10, Math.rint(Math.log10(rest))));
    return dimension.isOne()
        ? decimal && scaledAfter
        : decimal || Reading.close(rest * 60, 1) || Reading.close(rest * 3600, 1);
  }
}
