package dev.plumbline.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words with a space between them that people do not mean as a product. A degree with a temperature
 * scale is read as one unit, and every other such phrase is refused with a remedy. Between units,
 * {@code *} always multiplies.
 */
final class UnitPhrases {
  private static final String LETTER = "[\\p{L}_°%℃℉]";
  private static final String WORD = "(" + LETTER + "++)";
  private static final String DEGREE = "(?:deg|degrees?|°)";
  private static final String POUND = "(?:lb|pounds?|oz|ounces?)";

  /** The end of a word that has no power: {@code deg min^-1} is a rate, and no phrase. */
  private static final String BARE = "(?!" + LETTER + "|[\\p{N}⁻-]| ?\\^)";

  /** At most a number comes before. */
  private static final String START = "(?<=^[\\p{Z}\\d.eE^*+-]{0,32})";

  private static final String END = BARE + "(?= ?$)";

  private static final Pattern PAIR = compile(WORD + " (\\( ?)?" + WORD);
  private static final Pattern DEGREES = compile("(\\p{L}*?)" + DEGREE);
  private static final Pattern FIRST = compile(START);
  private static final Pattern CLOSE = compile(" ?\\)");
  private static final Pattern DIVIDES = compile("⁻|-| ?\\^ ?\\(?[-−]");
  private static final Pattern ONLY_WORDS = compile("(?: " + WORD + ")*" + END);

  /** A phrase, and its remedy, which may quote the phrase's groups. */
  private record Idiom(Pattern phrase, String remedy) {
    Idiom(String phrase, String remedy) {
      this(compile(phrase), remedy);
    }
  }

  private static final List<Idiom> IDIOMS =
      List.of(
          new Idiom(
              "(?:[CFK]|(?i:celsius|fahrenheit|kelvin|rankine)) " + DEGREE + BARE,
              "write 'degC', 'degF' or 'K', or 'delta_degC' or 'delta_degF' for a difference"),
          new Idiom(
              "(\\p{L}*?" + DEGREE + ") (?:[NSEWTML]|(?i:north|south|east|west|true))" + END,
              "write '$1', and give the direction with @Kind"),
          new Idiom(
              DEGREE
                  + " (?:min|minutes?)"
                  + BARE
                  + "|"
                  + START
                  + "(?:"
                  + DEGREE
                  + "|d|h) m s"
                  + END,
              "a number has one unit, so convert it to one such as 'deg', 'arcmin' or 's'"),
          new Idiom(DEGREE + " (day|hour)s?" + BARE, "write 'delta_degC $1' or 'delta_degF $1'"),
          new Idiom("(?:sq|square)\\.? " + WORD, "write '$1^2'"),
          new Idiom("(?:cu|cubic)\\.? " + WORD, "write '$1^3'"),
          new Idiom(WORD + " squared", "write '$1^2'"),
          new Idiom(WORD + " cubed", "write '$1^3'"),
          new Idiom("per " + WORD, "divide with '/', as in 'm/$1' or '1/$1'"),
          new Idiom("(?:fl|fluid) (?:oz|ounces?)" + BARE, "write 'gal_US/128' or 'gal_UK/160'"),
          new Idiom(
              "(?:" + POUND + "|kg|kilograms?) force|" + START + POUND + " F" + END,
              "write 'lbf', 'ozf' or 'kgf'"),
          new Idiom(
              START + DEGREE + " ?\\* ?(100+|1[eE]\\+?\\d+|10\\^\\d+) ?$",
              "write 'deg/$1' if the number is the degrees times that, or else '$1 deg'"),
          new Idiom("g force", "write 'g0'"),
          new Idiom(START + "(lb|pounds?) (?:m|mass)" + END, "write '$1' for the mass"),
          new Idiom(
              START + "(ft|foot|in|inch) " + POUND + END,
              "write '$1 lbf' or '$1 ozf' for a torque, since a pound or an ounce is a mass"),
          new Idiom(
              START + "(psi|\\p{L}?bar|\\p{L}?Pa) [gadA]" + END,
              "write '$1', and say with @Kind what the pressure is measured against"),
          new Idiom(
              START + "in (?!lbf|ozf|kgf|N|in )" + WORD + END,
              "write '$1', since 'in' is the inch"));

  /** A phrase that is one unit: its word in the table, and where it ends in the text. */
  record Joined(String word, int end) {}

  private UnitPhrases() {}

  /**
   * The unit of several words that starts here, or null if the word here stands alone.
   *
   * @throws InvalidUnitException if a phrase starts here that is neither a unit nor a product
   */
  static @Nullable Joined read(String text, int start) {
    Matcher pair = from(PAIR, text, start);
    boolean paired = pair.lookingAt();
    Joined temperature = paired ? temperature(text, pair) : null;
    if (temperature != null) {
      return temperature;
    }
    for (Idiom idiom : IDIOMS) {
      Matcher phrase = from(idiom.phrase, text, start);
      if (phrase.lookingAt()) {
        String remedy = idiom.remedy;
        throw refusal(
            text, phrase, remedy.contains("$1") ? remedy.replace("$1", phrase.group(1)) : remedy);
      }
    }
    if (paired && pair.group(2) == null) {
      checkPair(text, pair);
    }
    return null;
  }

  private static @Nullable Joined temperature(String text, Matcher pair) {
    Matcher degrees = DEGREES.matcher(pair.group(1));
    if (!degrees.matches() || UnitTable.find(pair.group(1)) == null) {
      return null;
    }
    String second = pair.group(3);
    int end = pair.end();
    if (pair.group(2) != null) {
      Matcher close = from(CLOSE, text, end);
      if (!close.lookingAt()) {
        return null;
      }
      end = close.end();
    }
    String scale =
        switch (second.toLowerCase(Locale.ROOT)) {
          case "c", "celsius", "centigrade" -> "degC";
          case "f", "fahrenheit" -> "degF";
          case "r", "rankine" -> "degR";
          case "k", "kelvin", "kelvins" -> "K";
          default -> second;
        };
    Measure unit = UnitTable.find(scale);
    if (unit == null || !unit.isTemperature()) {
      return null;
    }
    // "deg K^-1" and "deg °C^-1" are an angle's drift, but "W m^-1 deg K^-1" has no angle.
    boolean kelvin = scale.equals("K");
    if ((kelvin || scale.equals(second)) && from(DIVIDES, text, end).lookingAt()) {
      if (kelvin && !from(FIRST, text, pair.start()).lookingAt()) {
        throw refusal(text, pair, "write 'K' alone for a temperature, or 'deg/K' for a drift");
      }
      return null;
    }
    String word = UnitTable.prefixSymbol(degrees.group(1)) + scale;
    return new Joined(word, end);
  }

  /** Refuses one unit written as two words, and a reading in two units, such as feet and inches. */
  private static void checkPair(String text, Matcher pair) {
    String one = pair.group(1);
    String other = pair.group(3);
    Measure first = UnitTable.find(one);
    Measure second = UnitTable.find(other);
    if (first == null || second == null) {
      for (String word : List.of(one + other, one + "_" + other, other + "_" + one)) {
        if (UnitTable.find(word) != null) {
          throw refusal(text, pair, "did you mean '" + word + "'?");
        }
      }
    } else if (first.dimension().equals(second.dimension())
        && first.angle() == second.angle()
        && first.factor().doubleValue() > second.factor().doubleValue()
        && !(one.endsWith("m") && other.endsWith("m")) // "m mm" is an area.
        && from(FIRST, text, pair.start()).lookingAt()
        && from(ONLY_WORDS, text, pair.end()).lookingAt()) {
      throw refusal(
          text, pair, "a number has one unit, so convert it to '" + one + "' or '" + other + "'");
    }
  }

  private static InvalidUnitException refusal(String text, Matcher phrase, String remedy) {
    return new InvalidUnitException(
        text,
        "'%s' (at character %s) is neither one unit nor clearly a product; %s"
            .formatted(phrase.group().strip(), phrase.start() + 1, remedy));
  }

  private static Matcher from(Pattern pattern, String text, int start) {
    return pattern
        .matcher(text)
        .region(start, text.length())
        .useAnchoringBounds(false)
        .useTransparentBounds(true);
  }

  /** A space in a pattern stands for any run of spaces. */
  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace(" ", "(?:[\\p{Z}\\t]++)"));
  }
}
