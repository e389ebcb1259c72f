package dev.plumbline.checker.internal.options;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of {@code -Aplumbline.names}. */
public enum NamesOption {
  OFF,
  WARN,
  ERROR;

  public static final String KEY = "plumbline.names";

  /** The value that the text spells, if any. */
  public static Optional<NamesOption> parse(@Nullable String text) {
    for (NamesOption option : values()) {
      if (option.name().toLowerCase(Locale.ROOT).equals(text)) {
        return Optional.of(option);
      }
    }
    return Optional.empty();
  }

  /** The error for text that spells no value. */
  public static String refusal(@Nullable String text) {
    return "[checker.option] -A%s takes warn, error or off, but was given %s"
        .formatted(KEY, text == null || text.isEmpty() ? "no value" : "\"" + text + "\"");
  }
}
