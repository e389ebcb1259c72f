package dev.plumbline.checker.internal.sources.names;

import dev.plumbline.checker.internal.sources.names.Vocabulary.Confidence;
import dev.plumbline.model.Measure;
import dev.plumbline.model.Powers;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The unit in the name of a value. A name that could mean something else has none. */
final class VariableNames {
  private static final Set<String> LENGTHS =
      Words.set(
          """
          distance dist range length height width depth radius diameter circumference altitude alt
          elevation position pos offset gap clearance wheelbase accuracy pseudorange thickness""");
  private static final Set<String> TIMES =
      Words.set(
          "time timeout timestamp period duration delay interval latency dt elapsed age uptime");
  private static final Set<String> ANGLES =
      Words.set(
          """
          angle heading yaw pitch roll bearing azimuth lat latitude lon lng longitude theta tilt
          fov course elevation""");
  private static final Set<String> RATES =
      Words.set(
          """
          speed speeds velocity velocities vel velo vx vy vz airspeed groundspeed omega rate rates
          accel acc acceleration decel deceleration jerk drift""");

  /** Words that make the unit a property of something else: a gain's input, a code for a unit. */
  static final Set<String> NOT_A_MEASURE =
      Words.set(
          """
          per gain kp ki kd kf kv ka factor ratio scale scalar multiplier conversion coefficient
          coeff inverse inv squared square sq sqr cubic variance covariance unit units type mode
          format id index idx key flag flags mask tag column digits bits num number sin cos tan""");

  /** After these the unit is an input or part of a number: {@code powerAtRpm}, {@code TEN_MS}. */
  private static final Set<String> NOT_BEFORE =
      Words.set(
          """
          to from for at by with of over half quarter one two three four five six seven eight nine
          ten twelve fifteen twenty thirty forty fifty sixty eighty ninety hundred thousand million
          tenth tenths hundredths deci centi milli micro nano pico kilo mega giga semi""");

  /** After these, {@code rad} is a radius. */
  private static final Set<String> ROUND =
      Words.set("wheel earth corner circle sphere cylinder inner outer blur ball drum pulley");

  /** What follows these only describes the value: {@code secondsSinceBoot}. */
  private static final Set<String> AFTER_UNIT =
      Words.set("since until above below elapsed remaining traveled travelled driven");

  private static final Set<String> PRODUCT_STARTS =
      Words.set("watt kilowatt volt amp ampere newton pound foot inch meter metre gram kilogram");

  private static final Set<String> ACCELERATIONS =
      Words.set("acc accel acceleration decel deceleration gravity");
  private static final Set<String> TEMPERATURES = Words.set("temp temperature");
  private static final Set<String> SINGULARS = Words.set("degree radian inch");

  /** After a unit, these show that the name is of something else: {@code degreesOfFreedom}. */
  private static final Set<String> NOT_AFTER =
      Words.set(
          "of in and or count counts size length order bound symbol sign label text string part field view item res button pref max min e mult");

  /** In {@code degreesToTurn} the unit is the value's, and in {@code degreesToTicks} it is not. */
  private static final Set<String> SPENT_ON =
      Words.set("turn rotate move drive go travel wait sleep run add target goal");

  private static final Set<String> AXES = Words.set("x y z");

  private VariableNames() {}

  static @Nullable UnitGuess read(List<String> words) {
    // A table of one thing against another has two units, and a ratio of rates has no brackets.
    if (words.contains("vs") || Collections.frequency(words, "per") > 2) {
      return null;
    }
    UnitGuess guess = atEnd(words);
    for (int i = 1; guess == null && i < words.size(); i++) {
      if (AFTER_UNIT.contains(words.get(i)) && !words.subList(i, words.size()).contains("per")) {
        guess = atEnd(words.subList(0, i));
      }
    }
    return guess;
  }

  /** The unit of a variable, which may also be its first word: {@code degreesToTurn}. */
  static @Nullable UnitGuess readVariable(List<String> words) {
    UnitGuess guess = read(words);
    UnitPhrase first = words.size() < 2 ? null : UnitPhrase.atEnd(words.subList(0, 1));
    if (guess != null
        || first == null
        || !(first.confidence() == Confidence.ALONE || SINGULARS.contains(words.get(0)))) {
      return guess;
    }
    List<String> rest = words.subList(1, words.size());
    boolean other =
        rest.stream()
            .anyMatch(
                word ->
                    NOT_A_MEASURE.contains(word)
                        || NOT_AFTER.contains(word)
                        || Vocabulary.isUnit(word)
                        || Character.isDigit(word.charAt(0)));
    boolean homonym =
        isHomonym(new UnitPhrase(first.unit(), first.unit(), first.confidence(), rest))
            || (first.unit().matches("s|min") && !Collections.disjoint(rest, ANGLES));
    if (other
        || homonym
        || (rest.get(0).equals("to") && !SPENT_ON.contains(rest.get(rest.size() - 1)))) {
      return null;
    }
    return isRate(rest) ? UnitGuess.of(first.unit()).widened() : UnitGuess.of(first.unit());
  }

  private static @Nullable UnitGuess atEnd(List<String> words) {
    boolean axis = words.size() > 2 && AXES.contains(words.get(words.size() - 1));
    UnitPhrase phrase = UnitPhrase.atEnd(axis ? words.subList(0, words.size() - 1) : words);
    if (phrase == null || !isMeasure(phrase) || isHomonym(phrase)) {
      return null;
    }
    // accelMps2 is squared, but speedMps2 may be a second speed.
    boolean numbered =
        words.get(words.size() - 1).equals("2") && Collections.disjoint(words, ACCELERATIONS);
    Measure measure = Measure.parse(phrase.unit());
    if (numbered || !isConfident(phrase, measure)) {
      return null;
    }
    if (phrase.isRatio()) {
      return ratio(phrase, measure);
    }
    UnitGuess guess = UnitGuess.of(phrase.unit());
    return isRate(phrase.before()) ? guess.widened() : guess;
  }

  /** Whether the other words show that the unit's word has another of its meanings. */
  private static boolean isHomonym(UnitPhrase phrase) {
    return switch (phrase.unit()) {
      case "ms" -> isRate(phrase.before()); // metres per second
      case "s", "min" -> isRate(phrase.before()) || ANGLES.contains(phrase.previous()); // of arc
      case "rad" -> phrase.confidence() == Confidence.SUFFIX && ROUND.contains(phrase.previous());
      case "deg" -> !Collections.disjoint(phrase.before(), TEMPERATURES);
      default -> false;
    };
  }

  /** Whether a name speaks of a rate, with or without a unit. */
  static boolean isRate(List<String> words) {
    return words.contains("per") || !Collections.disjoint(words, RATES);
  }

  /** Whether a unit is a length or an angle. */
  static boolean hasRates(String unit) {
    Powers dimension = Measure.parse(unit).dimension();
    return dimension.is("m") || dimension.isOne();
  }

  private static UnitGuess ratio(UnitPhrase phrase, Measure measure) {
    if (measure.dimension().isOne()) {
      // MILLIS_PER_SECOND converts, but is also a second's worth of milliseconds.
      return new UnitGuess(List.of(phrase.unit()), true);
    }
    if (phrase.unit().endsWith("/rev")) {
      // metersPerRotation is also a circumference.
      return new UnitGuess(List.of(phrase.unit(), phrase.numerator()), false);
    }
    return UnitGuess.of(phrase.unit());
  }

  private static boolean isMeasure(UnitPhrase phrase) {
    List<String> before = phrase.before();
    String previous = phrase.previous();
    if (NOT_BEFORE.contains(previous)
        || !Collections.disjoint(before, NOT_A_MEASURE)
        || before.stream().anyMatch(Vocabulary::isClearUnit)) {
      return false;
    }
    if (!previous.isEmpty() && Character.isDigit(previous.charAt(0))) {
      // lat1Deg is a latitude, but DELAY_20_MS and ticks2Meters may be in anything.
      String counted = before.size() > 1 ? before.get(before.size() - 2) : "";
      return previous.matches("[0-2]") && (counted.length() == 1 || ANGLES.contains(counted));
    }
    // Two units in a row are a product that the vocabulary lacks, such as wattHours.
    return !PRODUCT_STARTS.contains(previous);
  }

  private static boolean isConfident(UnitPhrase phrase, Measure measure) {
    return switch (phrase.confidence()) {
      case ALONE -> true;
      case SUFFIX -> !phrase.before().isEmpty();
      case MEASURED -> {
        List<String> before = phrase.before();
        int last = before.size() - (phrase.previous().equals("in") ? 2 : 1);
        yield last >= 0 && wordsFor(measure).contains(before.get(last));
      }
      case RATIO -> false;
    };
  }

  /** The words for what a unit measures. */
  private static Set<String> wordsFor(Measure measure) {
    Powers dimension = measure.dimension();
    if (dimension.is("m")) {
      return LENGTHS;
    }
    if (dimension.is("s")) {
      return TIMES;
    }
    if (dimension.exponent("kg") != 0) {
      return Set.of("pressure");
    }
    return dimension.isOne() ? ANGLES : RATES;
  }
}
