package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The C that is the same for every message. */
final class SupportCode {
  /** Each uses only those after it. */
  private static final List<String> SECTIONS =
      List.of(
          "mavlink",
          "jaus",
          "frame",
          "valid",
          "engineering",
          "quotient",
          "exact",
          "scaled",
          "wrap",
          "real",
          "text",
          "stamp",
          "core");

  private static final Pattern FUNCTION = Pattern.compile("static inline \\w+ (\\w+\\()");
  private static final Pattern BLANK = Pattern.compile("@([A-Z_]+)@");

  private SupportCode() {}

  /** A template, with each {@code @NAME@} filled in. */
  static String template(String name, Map<String, String> values) {
    return BLANK
        .matcher(read(name + ".template"))
        .replaceAll(
            blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
  }

  /**
   * The sections whose functions some code calls, each under a guard, so that headers can share
   * them. A message of integers thus builds on a processor that has no 64-bit doubles.
   */
  static String supportFor(String code) {
    String support = "";
    for (String name : SECTIONS) {
      String section = read(name + ".h");
      String users = support + code;
      if (FUNCTION.matcher(section).results().anyMatch(each -> users.contains(each.group(1)))) {
        // The digest stops a header from quietly using another release's functions.
        support =
            """
            #ifndef PLUMBLINE_%1$s_SUPPORT
            #define PLUMBLINE_%1$s_SUPPORT 0x%2$08X

            %3$s

            #elif PLUMBLINE_%1$s_SUPPORT != 0x%2$08X
            #error "These headers come from different releases of Plumbline."
            #endif

            %4$s"""
                .formatted(
                    name.toUpperCase(Locale.ROOT), section.hashCode(), section.strip(), support);
      }
    }
    return support;
  }

  private static String read(String name) {
    try (InputStream in =
        Objects.requireNonNull(SupportCode.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n").strip() + "\n\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
