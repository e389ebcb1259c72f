package dev.plumbline.processor.internal.document.html;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.document.model.Values;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
          Html.of(
              "%s%s", Html.paragraphs(row.item().meaning()), FieldNotes.of(row, message.layout()));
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
                  unit(row),
                  Cells.reference(row.item()),
                  range(row)),
              prose));
    }
    Html table = Cells.table(entries, HEADINGS, 8, 7, 21, 11, 10, 18, 25);
    return Html.of("%s%s", table, offsets.legend());
  }

  private static Html unit(Row row) {
    Values.Linear linear = row.values().sheet().linear();
    if (linear != null) {
      return Html.of("%s<div class=\"dim\">by formula</div>", Cells.unit(linear.unit()));
    }
    return Html.of(
        "%s", Cells.unit(row.slot() == null ? row.item().tag(Facet.UNIT) : row.values().unit()));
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
    if (row.role() == Role.LENGTH || row.role() == Role.CHECKSUM) {
      name = "uint" + 8 * Objects.requireNonNull(row.size());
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
    Values.Valid valid = values.sheet().valid();
    if (wire == null && valid != null) {
      return Html.of("<b>%s</b>", FieldNotes.inWords(valid));
    }
    if (wire == null || slot == null) {
      return Html.of("%s", slot == null ? "" : unranged(row.role(), slot));
    }
    List<Html> lines = new ArrayList<>();
    if (valid != null) {
      lines.add(Html.of("<b>%s</b>", FieldNotes.inWords(valid)));
    }
    if (valid == null || values.scaled() || values.held() != null) {
      lines.add(values.scaled() ? rounded(wire, "") : span(wire.min(), wire.max(), "", "1"));
    }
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
}
