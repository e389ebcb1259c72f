package dev.plumbline.processor.internal.document.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns HTML into lines of text, much as Markdown would write it. Markup that is neither structure
 * nor formatting, such as a script, is kept as it is written.
 *
 * <ul>
 *   <li>A paragraph is a line, and so is a list's item, after its dash or number.
 *   <li>A table's row is a line such as {@code | 1 | ready |}. A bar within a cell has a backslash.
 *   <li>The lines of a {@code <pre>} that has several keep their spaces, and gain four.
 *   <li>A link is its words, and then its address in brackets.
 * </ul>
 */
final class HtmlText {
  private static final String VALUE = "\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s>]++))";
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z]\\w{1,31});");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?is)<!--.{0,9999}?-->|<(/?)([a-z]++[1-6]?)((?:\\s++(?:[\\w:-]++"
              + VALUE
              + "|border|nowrap|compact)){0,20})\\s*+/?>");
  private static final Pattern ADDRESS = Pattern.compile("(?i)(?:https?|ftp|mailto):.*|[^#:][^:]*");

  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  /** For each open list, the number of its next item, or -1 if it has dashes. */
  private final Deque<Integer> lists = new ArrayDeque<>();

  private final List<String> cells = new ArrayList<>();

  /** What starts the next line that has any text. */
  private String bullet = "";

  private int tables;
  private boolean inCell;
  private boolean preformatted;

  /** That of the open link, if there is one. */
  private @Nullable String address;

  private HtmlText() {}

  static String plain(String html) {
    HtmlText out = new HtmlText();
    Matcher markup = MARKUP.matcher(html);
    int from = 0;
    while (markup.find()) {
      out.text(html.substring(from, markup.start()));
      if (markup.group(2) != null && !out.tag(markup)) {
        out.text(markup.group());
      }
      from = markup.end();
    }
    out.text(html.substring(from));
    out.endLink();
    out.endRow();
    return String.join("\n", out.lines);
  }

  private void text(String html) {
    line.append(decode(preformatted ? html : html.replaceAll("\\s+", " ")));
  }

  /** Returns false if the tag means nothing here. */
  private boolean tag(MatchResult tag) {
    boolean opens = tag.group(1).isEmpty();
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    String attributes = tag.group(3);
    switch (name) {
      case "b",
          "i",
          "em",
          "strong",
          "code",
          "tt",
          "span",
          "font",
          "var",
          "kbd",
          "samp",
          "cite",
          "dfn",
          "abbr",
          "small",
          "big",
          "mark",
          "ins",
          "wbr" -> {}
      case "sup" -> line.append(opens ? "^" : "");
      case "sub" -> line.append(opens ? "_" : "");
      case "img" -> line.append(("[image " + attribute(attributes, "alt")).strip()).append(']');
      case "p",
          "br",
          "hr",
          "div",
          "center",
          "blockquote",
          "dl",
          "dt",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6" ->
          endLine();
      case "pre" -> {
        endLine();
        preformatted = opens && !inCell;
      }
      case "ul", "ol", "li", "dd" -> list(name, opens, attributes);
      case "a" -> {
        // With no attribute it is more likely a type argument, as in List<A>.
        boolean isLink = opens ? !attributes.isEmpty() : address != null;
        endLink();
        address = opens && isLink ? attribute(attributes, "href") : null;
        return isLink;
      }
      case "table", "caption", "thead", "tbody", "tfoot", "colgroup", "col", "tr", "td", "th" -> {
        return table(name, opens);
      }
      default -> {
        // One capital is a type argument too.
        return tag.group(2).equals("u");
      }
    }
    return true;
  }

  private void list(String name, boolean opens, String attributes) {
    endLine();
    if (name.equals("ul") || name.equals("ol")) {
      if (opens) {
        String start = attribute(attributes, "start");
        lists.push(
            name.equals("ul") ? -1 : start.matches("\\d{1,9}") ? Integer.parseInt(start) : 1);
      } else {
        lists.poll();
      }
    } else if (opens) {
      int number = name.equals("dd") || lists.isEmpty() ? -1 : lists.element();
      bullet = (lists.size() > 1 ? "  " : "") + (number < 0 ? "- " : number + ". ");
      if (number >= 0) {
        lists.pop();
        lists.push(number + 1);
      }
    }
  }

  private boolean table(String name, boolean opens) {
    int depth = name.equals("table") && opens ? ++tables : tables;
    if (depth == 0) {
      return false;
    }
    if (depth > 1) {
      // A table within a cell runs on as that cell's text.
      line.append(' ');
    } else if (name.equals("td") || name.equals("th")) {
      endCell();
      inCell = opens;
    } else {
      endRow();
    }
    tables -= name.equals("table") && !opens ? 1 : 0;
    return true;
  }

  private void endLink() {
    if (address != null
        && ADDRESS.matcher(address).matches()
        && !line.toString().strip().endsWith(address.replaceFirst("^mailto:", ""))) {
      line.append(" (").append(address).append(')');
    }
    address = null;
  }

  private void endCell() {
    if (inCell) {
      cells.add(line.toString().strip().replaceAll("\\s+", " ").replace("|", "\\|"));
      line.setLength(0);
      inCell = false;
    }
    endLine();
    preformatted = false;
  }

  private void endRow() {
    endCell();
    if (!cells.isEmpty()) {
      lines.add("| " + String.join(" | ", cells) + " |");
      cells.clear();
    }
  }

  private void endLine() {
    if (inCell) {
      line.append(' ');
      return;
    }
    List<String> written = line.toString().lines().filter(each -> !each.isBlank()).toList();
    line.setLength(0);
    if (preformatted && written.size() > 1) {
      String block = String.join("\n", written).replace("\t", "    ");
      lines.addAll(block.stripIndent().indent(4).lines().toList());
      return;
    }
    for (String each : written) {
      lines.add(bullet + each.strip().replaceAll("\\s+", " "));
      bullet = "";
    }
  }

  private static String attribute(String attributes, String name) {
    Matcher found = Pattern.compile("(?i)\\s" + name + VALUE).matcher(attributes);
    if (!found.find()) {
      return "";
    }
    String value = found.group(found.group(1) != null ? 1 : found.group(2) != null ? 2 : 3);
    return decode(value).strip().replaceAll("\\s+", " ");
  }

  private static String decode(String html) {
    return ENTITY
        .matcher(html)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Objects.requireNonNullElse(
                        Entities.characters(found.group(1)), found.group())));
  }
}
