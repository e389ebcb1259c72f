package dev.plumbline.processor.internal.document.html;

import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.document.model.Values;
import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What the table of fields says in words under a row. */
final class FieldNotes {
  private FieldNotes() {}

  static Html of(Row row, MessageLayout layout) {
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
    notes.addAll(sheet(values));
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

  /** A valid range as it was declared, with words in place of the dots. */
  static String inWords(Values.Valid valid) {
    return valid
        .text()
        .replaceFirst("^\\.\\. *", "at most ")
        .replaceFirst(" *\\.\\. *(?=[-+\\d])", " to ")
        .replaceFirst("^(\\S+?) *\\.\\. *", "at least $1 ")
        .strip();
  }

  private static List<String> sheet(Values values) {
    Values.Sheet sheet = values.sheet();
    List<String> notes = new ArrayList<>();
    Values.Linear linear = sheet.linear();
    if (linear != null) {
      String offset =
          linear.offset().startsWith("-")
              ? " − " + linear.offset().substring(1)
              : linear.offset().equals("0") ? "" : " + " + linear.offset();
      notes.add(
          "The value"
              + (linear.unit() == null ? "" : " in " + linear.unit())
              + " is raw × "
              + linear.scale()
              + offset
              + ".");
    }
    for (Values.Unknown codes : sheet.unknowns()) {
      String raw =
          codes.min().equals(codes.max()) ? codes.min() : codes.min() + " to " + codes.max();
      notes.add(
          "Raw " + raw + " means " + Objects.requireNonNullElse(codes.label(), "unknown") + ".");
    }
    if (values.unknown() != null) {
      notes.add(
          sheet.unknowns().isEmpty()
              ? "Raw " + values.unknown() + " means unknown."
              : "With no value, " + values.unknown() + " is sent.");
    }
    if (sheet.fallback() != null) {
      notes.add("Any other code is read as " + sheet.fallback() + ".");
    }
    return notes;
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
                  noun,
                  code.code(),
                  code.name(),
                  code.meaning().lines().map(line -> Html.of("%s<br>", line)).toList()));
    }
    return Html.of("%s", codes);
  }

  private static String purpose(Row row, MessageLayout layout) {
    return switch (row.role()) {
      case PRESENCE -> "Says which optional fields are sent.";
      case COUNT -> "The length of the text or array that follows, and sent only with it.";
      case PREFIX, SUFFIX ->
          "Always " + ExampleTable.spaced(Objects.requireNonNull(row.hex())) + ".";
      case LENGTH -> FrameNotes.length(Objects.requireNonNull(layout.frame()), layout.fixedSize());
      case CHECKSUM -> FrameNotes.checksum(Objects.requireNonNull(layout.frame()));
      case ENCAPSULATION -> "00 01 00 00 for little-endian, or 00 00 00 00 for big-endian.";
      case RESERVED, PADDING ->
          "Written as "
              + (layout.fill() == 0 ? "zeros" : "%02x".formatted(layout.fill()))
              + ", and not checked.";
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
    if (extent instanceof Extent.Rest) {
      return "As many " + noun + " as the frame's length leaves room for" + bound;
    }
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
