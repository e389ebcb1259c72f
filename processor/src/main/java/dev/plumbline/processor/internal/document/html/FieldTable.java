package dev.plumbline.processor.internal.document.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.document.model.Values;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.NumberText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table of a message's fields. */
final class FieldTable {
  private static final String HEADINGS =
      "Offset|Bytes|Field|Type|Wire unit|Frame, epoch, kind|Range and resolution";

  private FieldTable() {}

  static Html of(MessageFacts message, Offsets offsets) {
    if (message.rows().isEmpty()) {
      return Html.of("<p>This message has no fields.</p>");
    }
    List<Html> entries = new ArrayList<>();
    for (Row row : message.rows()) {
      Row.Place place = row.place();
      Html prose =
          Html.of("%s%s", Html.paragraphs(row.item().meaning()), notes(row, message.layout()));
      if (place == null) {
        entries.add(
            Html.of(
                "<tbody class=\"group\"><tr><td colspan=\"2\"></td><td colspan=\"5\">%s <span class=\"tags\">%s</span>%s</td></tr></tbody>\n",
                Cells.nameCell(row.path()), Cells.allTags(row.item()), prose));
        continue;
      }
      entries.add(
          Cells.entry(
              List.of(
                  offsets.of(place, 0),
                  Objects.requireNonNullElse(row.size(), "varies"),
                  Cells.nameCell(row.path()),
                  type(row),
                  Cells.unit(row.slot() == null ? row.item().tag(Facet.UNIT) : row.values().unit()),
                  Cells.reference(row.item()),
                  range(row)),
              prose));
    }
    Html table = Cells.table(entries, HEADINGS, 8, 7, 21, 11, 10, 18, 25);
    return Html.of("%s%s", table, offsets.legend());
  }

  private static Html type(Row row) {
    WireSlot slot = row.slot();
    String name =
        slot != null
            ? slot.label()
            : row.role() == Role.TEXT ? "text" : row.role() == Role.ARRAY ? "array" : "bytes";
    if (slot != null && row.extent() != null) {
      name += row.extent() instanceof Extent.Fixed fixed ? "[" + fixed.length() + "]" : "[ ]";
    }
    String bits = "";
    if (slot != null && slot.isBitField()) {
      int high = slot.lowBit() + slot.bits() - 1;
      bits = slot.bits() == 1 ? "bit " + high : "bits " + slot.lowBit() + "–" + high;
    }
    return Html.of("%s<div class=\"dim\">%s</div>", name, bits);
  }

  private static Html range(Row row) {
    Values values = row.values();
    WireSlot slot = row.slot();
    Values.Range wire = values.wire();
    if (wire == null || slot == null) {
      return Html.of("%s", slot == null ? "" : unranged(row.role(), slot));
    }
    List<Html> lines = new ArrayList<>();
    lines.add(values.scaled() ? rounded(wire, "") : span(wire.min(), wire.max(), "", "1"));
    Values.Range held = values.held();
    if (held != null) {
      String unit = Objects.requireNonNullElse(row.item().tag(Facet.UNIT), "1");
      lines.add(
          Html.of(
              "<span class=\"dim\">= %s</span>",
              rounded(held, unit.equals("1") ? "" : " " + unit)));
    }
    return Html.lines(lines);
  }

  private static Html rounded(Values.Range range, String unit) {
    return span(
        NumberText.rounded(Double.parseDouble(range.min()), 10),
        NumberText.rounded(Double.parseDouble(range.max()), 10),
        unit,
        NumberText.rounded(Double.parseDouble(range.resolution()), 4));
  }

  private static Html span(String min, String max, String unit, String step) {
    return Html.of("%s to %s%s, <span class=\"whole\">step %s</span>", min, max, unit, step);
  }

  private static String unranged(Role role, WireSlot slot) {
    return switch (slot.type()) {
      case FLOAT32 -> "±3.4e38, 24-bit precision";
      case FLOAT64 -> "±1.8e308, 53-bit precision";
      case ENGINEERING_A -> "under ±256e24, 2 decimals";
      case ENGINEERING_B -> "under ±1e27, 4 decimals";
      case ENGINEERING_C -> "under ±1e27, 9 decimals";
      case TIMESTAMP -> "step 1";
      default ->
          switch (role) {
            case BOOLEAN -> "0 false, 1 true";
            case ENUM -> "a code below";
            case FLAGS, PRESENCE -> "any of the bits below";
            default -> "";
          };
    };
  }

  private static Html notes(Row row, MessageLayout layout) {
    List<String> notes = new ArrayList<>(List.of(purpose(row, layout), length(row)));
    Row.Traits traits = row.traits();
    String wireName = traits.wireName();
    if (wireName != null && !("." + row.path()).endsWith("." + wireName)) {
      notes.add("Specified as " + wireName + ".");
    }
    if (traits.presenceBit() != null) {
      notes.add("Sent only if presence bit " + traits.presenceBit() + " is set.");
    }
    Values values = row.values();
    Values.Range raw = values.raw();
    Values.Limits limits = values.limits();
    if (limits != null && raw != null) {
      notes.add("Scaled integer, raw " + raw.min() + " to " + raw.max() + ".");
      notes.add("In the formula, lo = " + limits.lo() + " and hi = " + limits.hi() + ".");
    }
    Values.Replacement wrap = values.wrap();
    if (wrap != null) {
      notes.add(
          "What rounds to raw %s is sent as %s, the same direction."
              .formatted(wrap.from(), wrap.to()));
    }
    if (values.unknown() != null) {
      notes.add("Raw " + values.unknown() + " means unknown.");
    }
    if (traits.hasMarker()) {
      notes.add("A first entry of −1 means no estimate, in any unit.");
    }
    if (traits.extension()) {
      notes.add("Extension.");
    }
    String all = notes.stream().filter(note -> !note.isEmpty()).collect(Collectors.joining(" "));
    return Html.of(
        "%s%s", all.isEmpty() ? Html.EMPTY : Html.of("<p class=\"dim\">%s</p>", all), codes(row));
  }

  private static Html codes(Row row) {
    String noun = row.role() == Role.ENUM ? "" : "bit ";
    List<Html> codes = new ArrayList<>();
    for (Values.Code code : row.values().codes()) {
      codes.add(
          code.meaning().isEmpty()
              ? Html.of(
                  "<span class=\"code\"><b>%s%s</b> <code>%s</code></span> ",
                  noun, code.code(), code.name())
              : Html.of(
                  "<div><b>%s%s</b> <code>%s</code>: %s</div>",
                  noun, code.code(), code.name(), code.meaning().replace('\n', ' ')));
    }
    return Html.of("%s", codes);
  }

  private static String purpose(Row row, MessageLayout layout) {
    return switch (row.role()) {
      case PRESENCE -> "Says which optional fields are sent.";
      case COUNT -> "The length of the text or array that follows, and sent only with it.";
      case PREFIX ->
          "Always "
              + ExampleTable.spaced(HexFormat.of().formatHex(layout.prefix().getBytes(ISO_8859_1)))
              + ".";
      case ENCAPSULATION -> "00 01 00 00 for little-endian, or 00 00 00 00 for big-endian.";
      case RESERVED, PADDING -> "Written as zeros, and not checked.";
      case ARRAY -> "The rows marked [] are those of its first element; the others follow it.";
      default -> "";
    };
  }

  private static String length(Row row) {
    Extent extent = row.extent();
    if (extent == null) {
      return "";
    }
    boolean text = row.role() == Role.TEXT;
    String noun = text ? "bytes" : "elements";
    if (extent instanceof Extent.Fixed fixed) {
      return text
          ? "Padded with NULs; needs none when full."
          : row.slot() == null ? fixed.length() + " elements." : "";
    }
    String bound = extent.isBounded() ? ", at most " + extent.max() + " " + noun + "." : ".";
    if (extent instanceof Extent.ByField by) {
      String plus = by.plus() == 0 ? "" : (by.plus() < 0 ? " − " : " + ") + Math.abs(by.plus());
      return "The number of " + noun + " is " + by.field() + plus + bound;
    }
    return (extent instanceof Extent.Counted
            ? "As many " + noun + " as its count says"
            : "Ends with a NUL")
        + bound;
  }
}
