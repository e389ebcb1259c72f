package dev.plumbline.processor.internal.schema;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Java's names for a protocol's. One that Java or an earlier name has taken gets an underscore. */
final class Names {
  /**
   * What a member cannot be called: the methods of every object, and the roots of qualified names.
   */
  private static final Set<String> RESERVED =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "java",
          "dev",
          "yield");

  private final Set<String> taken = new HashSet<>(RESERVED);

  String claim(String wanted) {
    String name = wanted;
    while (!SourceVersion.isName(name) || !taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** {@code GPS_RAW_INT} as {@code GpsRawInt}. A word in mixed case keeps its capitals. */
  static String type(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : text.split("[^A-Za-z0-9]+", -1)) {
      if (!word.isEmpty()) {
        boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
        boolean betweenDigits =
            !name.isEmpty()
                && Character.isDigit(name.charAt(name.length() - 1))
                && Character.isDigit(word.charAt(0));
        name.append(betweenDigits ? "_" : "")
            .append(Character.toUpperCase(word.charAt(0)))
            .append((capitals ? word.toLowerCase(Locale.ROOT) : word).substring(1));
      }
    }
    return name.toString();
  }

  /** {@code time_boot_ms} as {@code timeBootMs}. */
  static String member(String text) {
    String name = type(text);
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static String simple(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  static String packageOf(String qualified) {
    return qualified.substring(0, Math.max(0, qualified.lastIndexOf('.')));
  }
}
