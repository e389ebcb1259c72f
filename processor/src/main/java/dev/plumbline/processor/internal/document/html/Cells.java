package dev.plumbline.processor.internal.document.html;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the tables of messages and of interfaces write in the same way. */
final class Cells {
  private Cells() {}

  /** A path with its last name stressed, which may break after each dot. */
  static Html name(String path) {
    List<String> names = List.of(path.split("\\.", -1));
    List<Html> outer =
        names.subList(0, names.size() - 1).stream().map(name -> Html.of("%s.<wbr>", name)).toList();
    return outer.isEmpty()
        ? Html.of("%s", path)
        : Html.of("<span class=\"dim\">%s</span>%s", outer, names.get(names.size() - 1));
  }

  static String unit(@Nullable String unit) {
    return unit == null ? "" : unit.equals("1") ? "1 (no unit)" : unit;
  }

  /** The frames, epoch and kind. */
  static Html reference(Item item) {
    return Html.lines(
        List.of(
            labelled("frame", item.tag(Facet.FRAME)),
            labelled("from frame", item.tag(Facet.MAPS_FROM)),
            labelled("to frame", item.tag(Facet.MAPS_TO)),
            labelled("epoch", item.tag(Facet.EPOCH)),
            Objects.requireNonNullElse(item.tag(Facet.KIND), "")));
  }

  static Html allTags(Item item) {
    return Html.of(
        "%s%s", Html.lines(List.of(labelled("unit", item.tag(Facet.UNIT)))), reference(item));
  }

  static Html labelled(String label, @Nullable String text) {
    return text == null ? Html.EMPTY : Html.of("<span class=\"dim\">%s</span> %s", label, text);
  }

  /** A table, unless it would be empty. Bars separate the titles, and widths are in percent. */
  static Html table(List<Html> bodies, String titles, int... widths) {
    List<Html> headings = new ArrayList<>();
    for (String title : titles.split("\\|", -1)) {
      headings.add(Html.of("<th style=\"width:%s%\">%s</th>", widths[headings.size()], title));
    }
    return bodies.isEmpty()
        ? Html.EMPTY
        : Html.of(
            "<table class=\"grid\"><thead><tr>%s</tr></thead>\n%s</table>\n", headings, bodies);
  }

  /** A row of cells, with a line of prose under all but the first two. The two stay on one page. */
  static Html entry(List<Object> cells, Html prose) {
    Html more =
        prose.toString().isEmpty()
            ? Html.EMPTY
            : Html.of(
                "<tr class=\"more\"><td colspan=\"2\"></td><td colspan=\"%s\">%s</td></tr>",
                cells.size() - 2, prose);
    return Html.of(
        "<tbody><tr>%s</tr>%s</tbody>\n",
        cells.stream().map(cell -> Html.of("<td>%s</td>", cell)).toList(), more);
  }

  static Html row(Object... cells) {
    return entry(List.of(cells), Html.EMPTY);
  }

  static Html nameCell(String path) {
    return Html.of("<span class=\"name\">%s</span>", name(path));
  }

  static String bytes(long count) {
    return count + (count == 1 ? " byte" : " bytes");
  }
}
