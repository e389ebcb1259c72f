package dev.plumbline.checker.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the user asked of the checker.
 *
 * @param stubs the value of each option that names stubs
 * @param warns whether errors are reported as warnings
 */
public record CheckerOptions(NamesOption names, List<String> stubs, boolean warns) {
  /** The Checker Framework gives the second spelling to this checker alone. */
  private static final List<String> STUBS = List.of("stubs", "PlumblineChecker_stubs");

  /** Reads javac's {@code -A} options. A bad value for names counts as {@code off}. */
  public static CheckerOptions of(Map<String, String> options, boolean warns) {
    List<String> stubs = new ArrayList<>();
    for (String key : STUBS) {
      if (options.containsKey(key)) {
        stubs.add(Objects.requireNonNullElse(options.get(key), ""));
      }
    }
    return new CheckerOptions(
        NamesOption.parse(options.get(NamesOption.KEY)).orElse(NamesOption.OFF), stubs, warns);
  }

  /** Whether an {@code -A} option is one that only the checker reads. */
  public static boolean isKey(String key) {
    return key.equals(NamesOption.KEY) || key.equals("warns") || STUBS.contains(key);
  }
}
