package dev.plumbline.checker.internal.sources.names;

import dev.plumbline.checker.internal.sources.names.Vocabulary.Confidence;
import dev.plumbline.model.Measure;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The units in a method's name.
 *
 * @param input that of its parameter, for a setter or a converter
 * @param result that of its result, for a getter or a converter
 */
record MethodNames(@Nullable UnitGuess input, @Nullable UnitGuess result) {
  private static final MethodNames NONE = new MethodNames(null, null);

  /** Verbs whose unit is that of what they are given. */
  private static final Set<String> TAKING = Words.set("set with from of add plus minus");

  /** The same, unless the method gives a number: then they are nouns, as in {@code delayMs()}. */
  private static final Set<String> ACTING = Words.set("sleep wait delay drive turn rotate move");

  /** Verbs whose result is a status or a count, whatever follows them. */
  private static final Set<String> NOT_GIVING =
      Words.set("compare config configure count write put send hash check");

  /** What sensors and screens count in. They have no size, so they give no tag. */
  private static final Set<String> COUNTS =
      Words.set("ticks tick counts steps pulses pixels native units raw encoder sensor falcon");

  /** Whether the result is a length or an angle that may as well be a rate. */
  boolean convertsRates() {
    return result != null && result.units().size() > 1;
  }

  static MethodNames read(List<String> words, boolean givesNumber) {
    if (words.isEmpty()) {
      return NONE;
    }
    for (int i = 1; i < words.size() - 1; i++) {
      if (words.get(i).equals("to") || words.get(i).equals("2")) {
        MethodNames converter = converter(words.subList(0, i), words.subList(i + 1, words.size()));
        if (converter != null) {
          return converter;
        }
      }
    }
    String verb = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (NOT_GIVING.contains(verb)) {
      return NONE;
    }
    boolean takes = TAKING.contains(verb) || (!givesNumber && ACTING.contains(verb));
    UnitGuess guess =
        verb.equals("get")
            ? VariableNames.readVariable(rest)
            : VariableNames.read(takes || verb.equals("to") ? rest : words);
    if (guess != null && verb.matches("to|from|of")) {
      guess = guess.widened();
    }
    return takes ? new MethodNames(guess, null) : new MethodNames(null, guess);
  }

  private static @Nullable MethodNames converter(List<String> left, List<String> right) {
    UnitPhrase from = UnitPhrase.atEnd(left);
    UnitPhrase to = UnitPhrase.atEnd(right);
    if (to != null && !to.before().isEmpty()) {
      return null;
    }
    if (from == null
        || !from.before().stream().allMatch(word -> word.matches("convert|from|get"))) {
      boolean clear = to != null && to.confidence().compareTo(Confidence.SUFFIX) <= 0;
      return to != null && clear ? new MethodNames(null, UnitGuess.of(to.unit()).widened()) : null;
    }
    if (to == null) {
      boolean clear =
          from.confidence().compareTo(Confidence.SUFFIX) <= 0 && COUNTS.containsAll(right);
      return clear ? new MethodNames(UnitGuess.of(from.unit()).widened(), null) : null;
    }
    boolean alike =
        Measure.parse(from.unit()).dimension().equals(Measure.parse(to.unit()).dimension());
    if (!alike && (isDoubtful(from) || isDoubtful(to))) {
      return NONE;
    }
    UnitGuess input = UnitGuess.of(from.unit());
    UnitGuess result = UnitGuess.of(to.unit());
    // People pass speeds to inchesToMeters, as they do to Math.toRadians.
    return VariableNames.hasRates(from.unit()) && VariableNames.hasRates(to.unit())
        ? new MethodNames(input.widened(), result.widened())
        : new MethodNames(input, result);
  }

  /** Without a like unit opposite, a short word may be anything: msToKnots takes a speed. */
  private static boolean isDoubtful(UnitPhrase side) {
    return side.unit().equals("ms") || side.confidence().compareTo(Confidence.SUFFIX) > 0;
  }
}
