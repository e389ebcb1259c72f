package dev.plumbline.checker.internal.sources.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a name in camelCase, snake_case or SCREAMING_CASE into lower-case words and numbers. */
final class Words {
  /** Letters outside ASCII stay inside their word, which is then no unit. */
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{L}&&[^\\p{Lu}]]+|\\d+");

  /** The case of {@code MHz} and {@code mAh} would split them, and change what they mean. */
  private static final Pattern MIXED_CASE =
      Pattern.compile("(?<![A-Z])[MKG]Hz|(?<![a-zA-Z])[kK]Hz|(?<=_)(?:k|h)Pa|[KH]Pa$");

  private static final Pattern CAPITALS = Pattern.compile("\\p{Ll}[\\d_]*(CM|NS|US)$");

  private static final Pattern GAIN = Pattern.compile("k[PIDFVA](?:(?:_|[A-Z][a-z]).*)?");

  private static final Set<String> PREFIXES = Set.of("k", "m", "s");

  private Words() {}

  /** The words of a name, less a leading {@code k}, {@code m} or {@code s} that marks a member. */
  static List<String> of(String name) {
    String plain =
        MIXED_CASE.matcher(name).replaceAll(found -> "_" + found.group().toLowerCase(Locale.ROOT));
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(plain); word.find(); ) {
      words.add(word.group().toLowerCase(Locale.ROOT));
    }
    if (CAPITALS.matcher(name).find()) {
      // In capitals after a camelCase word, these are as often a centre of mass, north-south or a
      // country.
      words.set(words.size() - 1, name.substring(name.length() - 2));
    }
    if (GAIN.matcher(name).matches()) {
      // The gain kP is one word.
      words.set(0, "k" + words.remove(1));
    }
    // In M_PER_S and mToFeet the letter is a unit.
    if (words.size() > 1
        && PREFIXES.contains(words.get(0))
        && !words.get(1).equals("per")
        && !words.get(1).equals("to")) {
      words.remove(0);
    }
    return words;
  }

  /** A set of words, written with spaces between them. */
  static Set<String> set(String words) {
    return Set.of(words.strip().split("\\s+"));
  }
}
