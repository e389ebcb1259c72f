package dev.plumbline.processor.internal.document.html;

import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes offsets. One that varies counts from a lettered place: {@code B + 8}. */
final class Offsets {
  private final Map<String, String> letters = new HashMap<>();
  private final List<Html> legend = new ArrayList<>();

  Offsets(MessageFacts message) {
    boolean conditional = false;
    for (Row row : message.rows()) {
      Row.Place place = row.place();
      conditional |= place != null && place.ifAllPresent();
      if (place != null && row.path().equals(place.from())) {
        int count = letters.size();
        String letter = Character.toString('A' + count % 26) + (count < 26 ? "" : count / 26);
        letters.put(row.path(), letter);
        WireSlot slot = row.slot();
        boolean pads = message.layout().format().aligns() && slot != null && slot.size() > 1;
        legend.add(
            Html.of(
                "<b>%s</b> varies. It is where <code>%s</code> starts: straight after the bytes before it%s.",
                letter,
                row.path(),
                pads && slot != null
                    ? ", padded to a multiple of " + slot.size() + " counted from byte 4"
                    : ""));
      }
    }
    if (conditional) {
      legend.add(
          Html.of(
              "<b>†</b> With every optional field present. Subtract the size of each earlier field that is absent."));
    }
  }

  String of(Row.Place place, long further) {
    long bytes = place.bytes() + further;
    String letter = place.from() == null ? null : letters.get(place.from());
    String text =
        letter == null ? Long.toString(bytes) : bytes == 0 ? letter : letter + " + " + bytes;
    return text + (place.ifAllPresent() ? "†" : "");
  }

  Html legend() {
    return Html.of("<div class=\"note\">%s</div>", Html.lines(legend));
  }
}
