package dev.plumbline.checker.internal.sources.javadoc;

import dev.plumbline.checker.internal.sources.names.UnitWords;
import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The unit that a description states: "in degrees", "(Pa)", "[m/s]". In any doubt there is none.
 */
final class UnitsInText {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_WORDS = 6;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}°/^]+");
  private static final Pattern BRACKETS =
      Pattern.compile("(?:^|\\s)[(\\[](?:in |units?:? )?([^()\\[\\]]{1,40})[)\\]]");
  private static final Pattern IN =
      Pattern.compile(
          "(?i)(?:^|[\\s(])(?:in(?: units of)?|units?:|units? (?:is|are)) (?:decimal )?(?=\\p{L})");

  /** What may follow a unit without changing it. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(?i)\\s*($|[,;:()\\[]|\\.(\\s|$)|(since|from|above|below|relative|between|with|to|for|at|that|which|if|when|after|before|until|on|along|around|about|as|clockwise|east|the|or (null|nan|-1|0|zero))\\b)");

  private static final Pattern SCALED =
      Pattern.compile(
          "(?i)scaled|multipl|divided|\\btimes\\b|\\d[e^]-?\\d|\\be\\d|[*×]\\s*\\d|\\bx\\s*10|fixed.point|cosine|\\bsine|tangent|derivative|normali[sz]ed|depend|either|otherwise");

  /** The symbols that are not also common names of variables. */
  private static final Set<String> SYMBOLS =
      Set.of(
          "m s kg rad deg ° km cm mm ms us µs ns Pa hPa kPa mbar Hz kHz MHz N W V K J ft h rpm °C degC"
              .split(" ", -1));

  /** Alone, these letters are more often a variable than a unit. */
  private static final Set<String> NOT_ALONE = Set.of("N", "W", "V", "J", "h");

  private UnitsInText() {}

  /**
   * The unit of what a text describes, or null.
   *
   * @param mayBeBare whether the text may be nothing but the unit, as a trailing comment may
   */
  static @Nullable String unitOf(String description, boolean mayBeBare) {
    if (!mayBeBare && !mayStateUnit(description)) {
      return null;
    }
    String text = plain(description);
    String unit = text.length() > MAX_LENGTH ? null : statedIn(text, mayBeBare);
    return unit == null || SCALED.matcher(text).find() ? null : unit;
  }

  /** A quick test that most descriptions fail. */
  private static boolean mayStateUnit(String description) {
    if (description.indexOf('(') >= 0 || description.indexOf('[') >= 0) {
      return true;
    }
    String text = description.toLowerCase(Locale.ROOT);
    for (int at = text.indexOf("in"); at >= 0; at = text.indexOf("in", at + 1)) {
      if ((at == 0 || !Character.isLetter(text.charAt(at - 1)))
          && (at + 2 == text.length() || !Character.isLetter(text.charAt(at + 2)))) {
        return true;
      }
    }
    return text.contains("unit");
  }

  private static @Nullable String statedIn(String text, boolean mayBeBare) {
    String bare = mayBeBare ? parse(text.replaceFirst("\\.$", "")) : null;
    if (bare != null) {
      return bare;
    }
    // A later sentence may be about something else.
    String first = text.split("\\.\\s+(?=\\p{Lu})(?!In |Unit)", 2)[0];
    Set<String> found = new HashSet<>();
    int start = first.length();
    for (Matcher bracket = BRACKETS.matcher(first); bracket.find(); ) {
      start = add(found, parse(bracket.group(1)), start, bracket.start());
    }
    for (Matcher in = IN.matcher(first); in.find(); ) {
      start = add(found, leadingUnit(first.substring(in.end())), start, in.start());
    }
    if (found.size() != 1) {
      return null;
    }
    List<String> before = words(first.substring(0, start));
    if (UnitWords.isOfSomethingElse(before)) {
      return null;
    }
    String unit = found.iterator().next();
    boolean ofArc = unit.matches("s|min") && text.matches("(?is).*\\b(arc|degrees?)\\b.*");
    return ofArc
            || before.stream()
                .anyMatch(
                    word ->
                        UnitWords.isClearUnit(word)
                            && !unit.equals(UnitWords.unitOf(List.of(word))))
        ? null
        : unit;
  }

  private static int add(Set<String> found, @Nullable String unit, int start, int at) {
    if (unit == null) {
      return start;
    }
    found.add(unit);
    return Math.min(start, at);
  }

  static List<String> words(String text) {
    return List.of(text.toLowerCase(Locale.ROOT).split("\\P{L}+", -1));
  }

  private static String plain(String html) {
    return html.replaceAll("<sup>\\s*(-?\\d)\\s*</sup>", "^$1")
        .replace("&deg;", "°")
        .replace("&sup2;", "^2")
        .replaceAll("</?\\w+/?>|\\{@\\w+ |}", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** The longest run of words at the start that is a unit, if nothing after it changes that. */
  private static @Nullable String leadingUnit(String text) {
    Matcher word = WORD.matcher(text);
    String unit = null;
    for (int count = 0; count < MAX_WORDS && word.find(); count++) {
      String candidate = parse(text.substring(0, word.end()));
      unit =
          candidate == null
              ? unit
              : ENDING.matcher(text).region(word.end(), text.length()).lookingAt()
                  ? candidate
                  : null;
    }
    return unit;
  }

  private static @Nullable String parse(String written) {
    String text = written.strip();
    try {
      if (text.matches("[\\p{L}°][\\p{L}°²³/^*·.\\d-]*")
          && !NOT_ALONE.contains(text)
          && !text.matches("[ms]\\d")) {
        String symbols = text.replace('.', '*');
        if (SYMBOLS.containsAll(Measure.parse(symbols).spelling().symbols())
            && !Measure.parse(symbols).spelling().isOne()) {
          return symbols;
        }
      }
    } catch (InvalidUnitException notSymbols) {
      // It may still be words.
    }
    String spoken =
        text.toLowerCase(Locale.ROOT).replace("/", " per ").replaceAll("\\^?2$|²$", " squared");
    return text.length() > 1 && spoken.matches("[a-z ]+")
        ? UnitWords.unitOf(List.of(spoken.strip().split(" +", -1)))
        : null;
  }
}
