package dev.plumbline.model;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ChecksumAlgorithm}: a word, which for a CRC may be left out, then parameters. */
final class ChecksumParser {
  private static final int MAX_LENGTH = 400;
  private static final Pattern WORD =
      Pattern.compile("\\s*([\\w/-]+)(?:=(\"[^\"]*\"|[^\\s\"]+))?(?:\\s+|\\z)");
  private static final Pattern NUMBER = Pattern.compile("0x(\\p{XDigit}{1,16})|\\d{1,18}");

  private final Map<String, String> parameters = new LinkedHashMap<>();

  private ChecksumParser() {}

  static ChecksumAlgorithm parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("it is longer than " + MAX_LENGTH + " characters");
    }
    ChecksumParser parser = new ChecksumParser();
    String family = "crc";
    Matcher word = WORD.matcher(text);
    for (int at = 0; at < text.length(); at = word.end()) {
      if (!word.region(at, text.length()).lookingAt() || (word.group(2) == null && at > 0)) {
        throw new IllegalArgumentException("'" + text.substring(at) + "' is not name=value");
      } else if (word.group(2) == null) {
        family = word.group(1).toLowerCase(Locale.ROOT);
      } else if (parser.parameters.put(
              word.group(1).toLowerCase(Locale.ROOT), word.group(2).toLowerCase(Locale.ROOT))
          != null) {
        throw new IllegalArgumentException(word.group(1) + " is given twice");
      }
    }
    return parser.checked(parser.algorithm(family));
  }

  private ChecksumAlgorithm algorithm(String family) {
    switch (family) {
      case "crc" -> {
        int width = width(take("width", null));
        return new ChecksumAlgorithm.Crc(
            new ChecksumAlgorithm.Crc.Parameters(
                width,
                number("poly", width, null),
                number("init", width, null),
                flag("refin", null),
                flag("refout", null),
                number("xorout", width, null)));
      }
      case "sum" -> {
        int width = width(take("width", null));
        return new ChecksumAlgorithm.Sum(
            width,
            number("init", width, "0"),
            flag("negate", "false"),
            number("xorout", width, "0"));
      }
      case "xor" -> {
        return new ChecksumAlgorithm.Xor(number("init", 8, "0"));
      }
      case "fletcher" -> {
        String modulus = take("mod", null);
        if (!modulus.matches("25[56]")) {
          throw new IllegalArgumentException(
              "mod must be 255, as in Fletcher-16, or 256, as in UBX");
        }
        return new ChecksumAlgorithm.Fletcher(Integer.parseInt(modulus));
      }
      default ->
          throw new IllegalArgumentException("'" + family + "' is not crc, fletcher, xor or sum");
    }
  }

  private ChecksumAlgorithm checked(ChecksumAlgorithm algorithm) {
    if (parameters.containsKey("check")
        && number("check", algorithm.width(), null) != algorithm.check()) {
      throw new IllegalArgumentException(
          "its parameters give check=0x%x, and not the one stated".formatted(algorithm.check()));
    }
    parameters.keySet().removeAll(Set.of("name", "residue"));
    if (!parameters.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no parameter " + parameters.keySet().iterator().next());
    }
    return algorithm;
  }

  private static int width(String text) {
    if (!text.matches("[1-9]\\d?") || Integer.parseInt(text) > 64) {
      throw new IllegalArgumentException("width must be from 1 to 64, but is " + text);
    }
    return Integer.parseInt(text);
  }

  private long number(String name, int width, @Nullable String otherwise) {
    String text = take(name, otherwise);
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      long value =
          number.group(1) == null
              ? Long.parseLong(text)
              : Long.parseUnsignedLong(number.group(1), 16);
      if (64 - Long.numberOfLeadingZeros(value) <= width) {
        return value;
      }
    }
    throw new IllegalArgumentException(
        name + " must be a number of " + width + " bits, but is " + text);
  }

  private boolean flag(String name, @Nullable String otherwise) {
    String text = take(name, otherwise);
    if (!text.matches("true|false")) {
      throw new IllegalArgumentException(name + " must be true or false, but is " + text);
    }
    return text.equals("true");
  }

  private String take(String name, @Nullable String otherwise) {
    String text = parameters.containsKey(name) ? parameters.remove(name) : otherwise;
    if (text == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return text;
  }
}
