package dev.plumbline.processor.internal.document.model;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns Javadoc's markup into the text that its reader sees. Markup that is not mere formatting is
 * kept as it is written, as text. The compiler's own parser is out of reach where a build tool
 * wraps the processing environment.
 */
final class JavadocText {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)<(/?)(p|br|li|ul|ol|pre|b|i|em|strong|code|tt|sup|sub) ?/?>"
              + "|&(#\\d{1,7}|#x\\p{XDigit}{1,6}|[a-z]{2,6}\\d?);");
  private static final Pattern INLINE_TAG = Pattern.compile("(?s)\\{@(\\w+)\\s*(.*)}");
  private static final Pattern LINK = Pattern.compile("([^\\s(]*+(?:\\([^)]*+\\))?) *(.*)");
  private static final Map<String, String> ENTITIES =
      Map.ofEntries(
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("amp", "&"),
          Map.entry("quot", "\""),
          Map.entry("apos", "'"),
          Map.entry("nbsp", " "),
          Map.entry("deg", "°"),
          Map.entry("plusmn", "±"),
          Map.entry("micro", "µ"),
          Map.entry("pi", "π"),
          Map.entry("times", "×"),
          Map.entry("le", "≤"),
          Map.entry("ge", "≥"),
          Map.entry("minus", "−"),
          Map.entry("ndash", "–"),
          Map.entry("mdash", "—"),
          Map.entry("sup2", "²"),
          Map.entry("sup3", "³"));

  private JavadocText() {}

  /** One line for each paragraph. */
  static String plain(String markup) {
    return render(markup.replaceAll("\\s+", " "), true)
        .lines()
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The same text with its inline tags blanked, since a block tag does not start within one. */
  static String withoutInlineTags(String text) {
    StringBuilder blanked = new StringBuilder(text);
    for (int at = text.indexOf("{@"); at >= 0; ) {
      int end = end(text, at);
      if (end < 0) {
        break;
      }
      blanked.replace(at, end, "_".repeat(end - at));
      at = text.indexOf("{@", end);
    }
    return blanked.toString();
  }

  private static String render(String text, boolean outermost) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf("{@"); at >= 0; at = text.indexOf("{@", from)) {
      int end = end(text, at);
      if (end < 0) {
        break;
      }
      out.append(html(text.substring(from, at))).append(inline(text.substring(at, end), outermost));
      from = end;
    }
    return out.append(html(text.substring(from))).toString();
  }

  /** Just after the brace that closes the one at {@code start}, or -1. */
  private static int end(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private static String inline(String written, boolean outermost) {
    Matcher tag = INLINE_TAG.matcher(written);
    if (!tag.matches()) {
      return written;
    }
    String body = tag.group(2);
    return switch (tag.group(1)) {
      case "code", "literal" -> body;
      case "inheritDoc" -> "";
      case "link", "linkplain", "value" -> link(body, outermost);
      case "return" -> outermost ? "Returns " + render(body, false) + "." : written;
      case "summary" -> outermost ? render(body, false) : written;
      default -> written;
    };
  }

  private static String link(String body, boolean outermost) {
    Matcher link = LINK.matcher(body);
    if (!link.matches()) {
      return body;
    }
    if (link.group(2).isEmpty()) {
      return link.group(1).replaceFirst("^#", "").replace('#', '.');
    }
    return outermost ? render(link.group(2), false) : link.group(2);
  }

  private static String html(String text) {
    return MARKUP.matcher(text).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
  }

  private static String meaning(MatchResult markup) {
    String entity = markup.group(3);
    if (entity == null) {
      boolean opens = markup.group(1).isEmpty();
      return switch (markup.group(2).toLowerCase(Locale.ROOT)) {
        case "p", "br", "ul", "ol", "pre" -> "\n";
        case "li" -> opens ? "\n- " : "";
        case "sup" -> opens ? "^" : "";
        case "sub" -> opens ? "_" : "";
        default -> "";
      };
    }
    if (!entity.startsWith("#")) {
      return ENTITIES.getOrDefault(entity, markup.group());
    }
    boolean hex = Character.isLetter(entity.charAt(1));
    int code = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
    return Character.isValidCodePoint(code) ? Character.toString(code) : markup.group();
  }
}
