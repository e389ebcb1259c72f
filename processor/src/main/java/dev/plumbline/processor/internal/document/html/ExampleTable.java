package dev.plumbline.processor.internal.document.html;

import dev.plumbline.processor.internal.document.model.WorkedExample;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The worked example: a hex dump, and then the same bytes field by field. */
final class ExampleTable {
  private static final int DIGITS_IN_LINE = 48;
  private static final int DIGITS_IN_CELL = 96;

  /** An index from 4 up: the first few elements of an array show how the rest go. */
  private static final Pattern LATE_ELEMENT = Pattern.compile("\\[([4-9]|\\d{2,})]");

  private ExampleTable() {}

  static Html of(@Nullable WorkedExample example) {
    if (example == null) {
      return Html.of("<p>This message is too large to work through here.</p>");
    }
    String hex = example.hex();
    if (hex.isEmpty()) {
      return Html.EMPTY;
    }
    List<Html> dump = new ArrayList<>();
    for (int at = 0; at < hex.length(); at += DIGITS_IN_LINE) {
      String line = hex.substring(at, Math.min(hex.length(), at + DIGITS_IN_LINE));
      dump.add(
          Html.of(
              "<span class=\"dim\">%s</span>  %s",
              String.format(Locale.ROOT, "%4d", at / 2), spaced(line)));
    }
    List<Html> entries = new ArrayList<>();
    boolean skipping = false;
    for (WorkedExample.Line line : example.lines()) {
      boolean skipped = skipping;
      skipping = LATE_ELEMENT.matcher(line.path()).find();
      if (skipping) {
        if (!skipped) {
          Html rest = Html.of("<span class=\"dim\">and so on, as in the dump</span>");
          entries.add(Cells.row(line.offset(), rest, "", "", ""));
        }
        continue;
      }
      String bytes =
          line.hex().length() <= DIGITS_IN_CELL
              ? spaced(line.hex())
              : spaced(line.hex().substring(0, DIGITS_IN_CELL)) + " …";
      entries.add(
          Cells.row(
              line.offset(),
              Cells.nameCell(line.path().endsWith("(padding)") ? "(padding)" : line.path()),
              Html.of("<code>%s</code>", bytes),
              line.raw(),
              line.value()));
    }
    return Html.of(
        "<p class=\"intro\">One message of %s. Its values show the encoding, and need not make physical sense.</p>\n<div class=\"dump name\">%s</div>\n%s",
        Cells.bytes(hex.length() / 2),
        Html.lines(dump),
        Cells.table(entries, "Offset|Field|Bytes|Raw|Value", 7, 31, 26, 14, 22));
  }

  /** {@code 0a1b} as {@code 0A 1B}. */
  static String spaced(String hex) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(HexFormat.of().parseHex(hex));
  }
}
