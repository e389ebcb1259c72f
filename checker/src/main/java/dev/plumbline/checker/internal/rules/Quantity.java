package dev.plumbline.checker.internal.rules;

import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value's unit: the readings it may have.
 *
 * @param readings never empty
 * @param hides whether a constant in it may carry a unit, as 9.81 does in {@code mass * 9.81}
 * @param story how to speak of it in a message
 * @param rival what the value is in on another path, if its paths share no reading
 */
public record Quantity(
    List<Reading> readings, boolean hides, Origin origin, Story story, @Nullable Quantity rival) {

  /**
   * A unit in the user's spelling, and the constants applied since. For {@code rangeFt * 3.281} it
   * is ft and 3.281, from which a message works out that the factor is upside down.
   *
   * @param text the tag's own text, if the unit comes straight from one
   */
  public record Story(@Nullable String text, Powers spelling, Reading base, double factor) {
    Story times(Story other, double power) {
      return new Story(
          null,
          spelling.times(other.spelling, power),
          base.times(other.base, power),
          factor * Math.pow(other.factor, power));
    }

    Story scaled(double by) {
      return new Story(text, spelling, base, factor * by);
    }

    /** The story of a reading that no tag spelt, such as the seconds two conversions agree on. */
    static Story of(Reading reading) {
      Powers spelling = reading.dimension().times(Powers.of("rad"), reading.angle());
      if (!Reading.close(reading.scale(), 1)) {
        spelling = Powers.of(Float.toString((float) reading.scale())).times(spelling, 1);
      }
      return new Story(null, spelling, reading, 1);
    }
  }

  /** Names for products of base units, which read better than {@code kg*m/s^2}. */
  private static final List<String> DERIVED = List.of("N", "J", "W", "Pa");

  private static final Quantity ONE =
      new Quantity(List.of(Reading.ONE), false, Origin.LIBRARY, Story.of(Reading.ONE), null);

  /** The unit that a tag's text names; throws as {@link Measure#parse} does. */
  public static Quantity parse(String text, Origin origin) {
    Measure unit = Measure.parse(text);
    Reading reading = Reading.of(unit);
    Story story = new Story(text.strip(), unit.spelling(), reading, 1);
    return new Quantity(List.of(reading), false, origin, story, null);
  }

  public String name() {
    if (story.text != null) {
      return story.text;
    }
    for (String derived : DERIVED) {
      if (story.spelling.equals(Measure.parse(derived).dimension())) {
        return derived;
      }
    }
    return story.spelling.toString();
  }

  /** The dimension of a declared unit, which has one reading. */
  public Powers dimension() {
    return readings.get(0).dimension();
  }

  Quantity withReadings(Readings newReadings) {
    return new Quantity(newReadings.toList(), hides, origin, story, rival);
  }

  /** The difference of two such temperatures, as a message should treat it. */
  Quantity toldAsDifference() {
    Story difference =
        new Story(null, story.spelling, story.base.withZero(Double.NaN), story.factor);
    return new Quantity(readings, hides, origin, difference, rival);
  }

  public Quantity withOrigin(Origin newOrigin) {
    return newOrigin.equals(origin) ? this : new Quantity(readings, hides, newOrigin, story, rival);
  }

  /** Of a converter's possible results, those whose matching input the argument can be. */
  public Quantity following(Quantity inputs, Quantity argument) {
    if (readings.size() == 1 || readings.size() != inputs.readings.size() || argument.hides) {
      return this;
    }
    List<Reading> kept = new ArrayList<>();
    for (int i = 0; i < readings.size(); i++) {
      if (argument.readings.stream().anyMatch(inputs.readings.get(i)::fits)) {
        kept.add(readings.get(i));
      }
    }
    return kept.isEmpty()
        ? this
        : new Quantity(kept, hides, origin, tells(kept) ? story : Story.of(kept.get(0)), null);
  }

  /** A declared unit with one of its {@code $} variables left out. */
  Quantity without(String variable) {
    Reading rest = story.base.without(variable);
    Story shorter = new Story(null, story.spelling.without(variable), rest, 1);
    return new Quantity(List.of(rest), false, origin, shorter, null);
  }

  /** Whether this is exactly the number 1, with nothing spelt. */
  boolean isNeutral() {
    return story.spelling.isOne() && readings.size() == 1 && readings.get(0).repeats(Reading.ONE);
  }

  /** This times {@code other} to a power. */
  Quantity times(Quantity other, double power) {
    if (rival != null || other.rival != null) {
      return rival != null ? this : other;
    }
    Readings products = new Readings();
    for (Reading left : readings) {
      for (Reading right : other.readings) {
        Reading product = left.times(right, power);
        products.add(product);
        if (product.angle() != 0 && (left.isPlainLength() || right.isPlainLength())) {
          products.add(product.countingTurns());
        }
      }
    }
    return new Quantity(
        products.toList(),
        hides || other.hides,
        origin.or(other.origin),
        story.times(other.story, power),
        null);
  }

  public Quantity pow(double power) {
    return power == 1 ? this : ONE.times(this, power);
  }

  /** Whether the two can be the same unit. In strict code no constant hides one. */
  boolean agrees(Quantity other, boolean strict) {
    if (rival != null || other.rival != null) {
      return false;
    }
    boolean comparable = false;
    for (Reading mine : readings) {
      for (Reading theirs : other.readings) {
        if (mine.fits(theirs)) {
          return true;
        }
        comparable |= mine.measuresSameAs(theirs);
      }
    }
    // Degrees times one constant and radians times another may both be lengths.
    boolean bothOpen = hides && other.hides && dimension().isOne();
    return (!comparable || bothOpen) && !strict && (hides || other.hides);
  }

  /** Whether a value may flow here. A place for a temperature difference takes no Celsius. */
  boolean accepts(Quantity value, boolean strict) {
    if (!agrees(value, strict)) {
      return false;
    }
    boolean difference = story.text != null && story.base.isTemperature() && !story.base.hasZero();
    return !difference || withZeroAtAbsolute().agrees(value, strict);
  }

  private Quantity withZeroAtAbsolute() {
    return new Quantity(List.of(story.base.withZero(0)), hides, origin, story, null);
  }

  /**
   * What two agreeing units share: this very one if the other rules nothing out, and null if both
   * hide a unit and so neither is known.
   */
  @Nullable Quantity shared(Quantity other) {
    Readings common = new Readings();
    for (Reading mine : readings) {
      for (Reading theirs : other.readings) {
        if (mine.fits(theirs)) {
          boolean sharper = Double.isNaN(mine.scale()) || (theirs.hasZero() && !mine.hasZero());
          common.add(sharper ? theirs : mine);
        }
      }
    }
    List<Reading> kept = common.toList();
    Origin both = origin.or(other.origin);
    if (kept.isEmpty()) {
      return hides && other.hides ? null : (hides ? other : this).withOrigin(both);
    }
    if (allRepeat(kept) && (other.hides || !hides) && (tells(kept) || !other.tells(kept))) {
      return withOrigin(both);
    }
    Story told = tells(kept) ? story : other.tells(kept) ? other.story : Story.of(kept.get(0));
    return new Quantity(kept, hides && other.hides, both, told, null);
  }

  private boolean allRepeat(List<Reading> others) {
    boolean same = others.size() == readings.size();
    for (int i = 0; same && i < others.size(); i++) {
      same = others.get(i).repeats(readings.get(i));
    }
    return same;
  }

  private boolean tells(List<Reading> kept) {
    for (Reading reading : kept) {
      if (reading.fits(story.base)) {
        return true;
      }
    }
    return false;
  }

  /** The unit after two paths meet: this very one if the other adds nothing. */
  @Nullable Quantity join(Quantity other) {
    if (rival != null || other.rival != null) {
      return rival != null ? this : other;
    }
    return agrees(other, false)
        ? shared(other)
        : new Quantity(readings, hides, origin.or(other.origin), story, other);
  }

  @Override
  public String toString() {
    return name();
  }
}
