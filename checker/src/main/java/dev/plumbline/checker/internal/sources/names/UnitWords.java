package dev.plumbline.checker.internal.sources.names;

import dev.plumbline.checker.internal.tags.Evidence;
import dev.plumbline.checker.internal.tags.PossibleUnits;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names' vocabulary of units, for reading prose. */
public final class UnitWords {
  /** A word or a ratio of two, which nothing after it extends or claims as a heading. */
  private static final Pattern LABEL =
      Pattern.compile(" ?([a-z]{2,}(?:/[a-z]+)?|m/s)(?![\\w/^²=]| ?[:=/]| per| [CFK]\\b| sq)");

  private UnitWords() {}

  /** The unit that some lower-case words spell, all of them, or null. */
  public static @Nullable String unitOf(List<String> words) {
    UnitPhrase phrase = UnitPhrase.atEnd(words);
    return phrase != null
            && phrase.before().isEmpty()
            && phrase.confidence() != Vocabulary.Confidence.RATIO
        ? phrase.unit()
        : null;
  }

  /** The unit that printed text starts with, as " ms, total" does, or null. */
  public static @Nullable String leadingLabel(String text) {
    Matcher label = LABEL.matcher(text);
    return label.lookingAt()
        ? unitOf(List.of(label.group(1).replace("/", " per ").split(" ", -1)))
        : null;
  }

  /** Whether a word is a unit wherever it stands. */
  public static boolean isClearUnit(String word) {
    return Vocabulary.isClearUnit(word);
  }

  /** Whether the words before a unit make it that of something else, as of a gain's input. */
  public static boolean isOfSomethingElse(List<String> before) {
    return !Collections.disjoint(before, VariableNames.NOT_A_MEASURE);
  }

  /** A unit, which also stands for its rates if the words about it speak of one. */
  public static PossibleUnits toUnits(String unit, List<String> context, Evidence evidence) {
    UnitGuess guess = UnitGuess.of(unit);
    return (VariableNames.isRate(context) ? guess.widened() : guess).toUnits(evidence);
  }

  /** The words of a name. */
  public static List<String> of(String name) {
    return Words.of(name);
  }
}
