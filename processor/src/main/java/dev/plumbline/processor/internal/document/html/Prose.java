package dev.plumbline.processor.internal.document.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sets a meaning's lines as what they were in Javadoc: paragraphs, lists, tables and code. */
final class Prose {
  private static final Pattern ITEM = Pattern.compile("(?s)( {2})?(-|\\d+\\.) (.*)");
  private static final String CODE_INDENT = "    ";

  private enum Block {
    TEXT,
    TABLE,
    CODE;

    static Block of(String line) {
      if (line.length() >= 4 && line.startsWith("| ") && line.endsWith(" |")) {
        return TABLE;
      }
      return line.startsWith(CODE_INDENT) ? CODE : TEXT;
    }
  }

  private Prose() {}

  static Html of(String text) {
    List<String> lines = text.lines().toList();
    List<Html> blocks = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= lines.size(); to++) {
      Block block = Block.of(lines.get(from));
      if (to == lines.size() || Block.of(lines.get(to)) != block) {
        blocks.add(block(block, lines.subList(from, to).stream()));
        from = to;
      }
    }
    return Html.of("%s", blocks);
  }

  private static Html block(Block block, Stream<String> lines) {
    return switch (block) {
      case TEXT -> Html.of("%s", lines.map(Prose::paragraph).toList());
      case TABLE -> Html.of("<table class=\"prose\">%s</table>", lines.map(Prose::row).toList());
      case CODE ->
          Html.of(
              "<pre>%s</pre>",
              lines.map(line -> Html.of("%s\n", line.substring(CODE_INDENT.length()))).toList());
    };
  }

  private static Html paragraph(String line) {
    Matcher item = ITEM.matcher(line);
    return item.matches()
        ? Html.of(
            "<p class=\"%s\"><span>%s </span>%s</p>",
            item.group(1) == null ? "item" : "item inner",
            item.group(2).replace('-', '•'),
            item.group(3))
        : Html.of("<p>%s</p>", line);
  }

  private static Html row(String line) {
    return Html.of(
        "<tr>%s</tr>",
        Stream.of(line.substring(2, line.length() - 2).split(" \\| ", -1))
            .map(cell -> Html.of("<td>%s</td>", cell.replace("\\|", "|")))
            .toList());
  }
}
