package dev.plumbline.checker.internal.sources.names;

import dev.plumbline.checker.internal.sources.names.Vocabulary.Confidence;
import dev.plumbline.checker.internal.sources.names.Vocabulary.UnitWord;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unit at the end of a name: one from the {@link Vocabulary}, then any number of "per" and
 * another, the last of which may be "squared" or "cubed".
 *
 * @param unit as a tag would spell it
 * @param numerator the part before the first "per"
 * @param before the words that lead up to it
 */
record UnitPhrase(String unit, String numerator, Confidence confidence, List<String> before) {
  private static final Set<String> SQUARED = Words.set("squared sq sqr sqrd 2");

  static @Nullable UnitPhrase atEnd(List<String> words) {
    if (words.isEmpty()) {
      return null;
    }
    String last = words.get(words.size() - 1);
    int power = SQUARED.contains(last) ? 2 : last.equals("cubed") ? 3 : 1;
    List<String> rest = power == 1 ? words : words.subList(0, words.size() - 1);
    StringBuilder divisors = new StringBuilder();
    UnitWord word = Vocabulary.atEnd(rest);
    while (word != null && word.start() > 0 && rest.get(word.start() - 1).equals("per")) {
      String exponent = divisors.isEmpty() && power > 1 ? "^" + power : "";
      divisors.insert(0, "/" + grouped(word.unit()) + exponent);
      rest = rest.subList(0, word.start() - 1);
      word = Vocabulary.atEnd(rest);
    }
    if (word == null) {
      return null;
    }
    List<String> before = rest.subList(0, word.start());
    if (!divisors.isEmpty()) {
      // In bytesInPerSecond and firstRotationPerSecond, the word before "per" is no unit.
      boolean sure = word.confidence() != Confidence.RATIO || before.isEmpty();
      return new UnitPhrase(
          word.unit() + divisors,
          word.unit(),
          sure ? Confidence.ALONE : Confidence.MEASURED,
          before);
    }
    if (power == 2 && word.unit().equals("m/s")) {
      return new UnitPhrase("m/s^2", "m", word.confidence(), before);
    }
    return power == 1 ? new UnitPhrase(word.unit(), word.unit(), word.confidence(), before) : null;
  }

  private static String grouped(String unit) {
    return unit.contains("/") || unit.contains("*") ? "(" + unit + ")" : unit;
  }

  boolean isRatio() {
    return !unit.equals(numerator);
  }

  /** The word just before the unit, or an empty one. */
  String previous() {
    return before.isEmpty() ? "" : before.get(before.size() - 1);
  }
}
