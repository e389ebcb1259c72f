package dev.plumbline.processor.internal.document.html;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import dev.plumbline.processor.internal.document.model.Row;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.message.layout.Format;
import dev.plumbline.processor.internal.message.layout.Mavlink;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a reader must know of a message's format. A rule is given only if the message needs it. */
final class FormatNotes {
  private FormatNotes() {}

  static Map<String, String> summary(MessageFacts message) {
    MessageLayout layout = message.layout();
    Format format = layout.format();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Format", format.label() + (format.aligns() ? " (CDR)" : ""));
    if (layout.id() >= 0) {
      facts.put(
          format instanceof Mavlink ? "Message id" : "Command code",
          String.format(Locale.ROOT, "0x%04X (%d)", layout.id(), layout.id()));
    }
    facts.put(
        "Byte order",
        (layout.bigEndian() ? "big-endian" : "little-endian")
            + (format.aligns() ? "; a receiver accepts both" : ""));
    String size = Cells.bytes(message.leastSize());
    facts.put("Size", layout.fixedSize().isPresent() ? size : "varies; at least " + size);
    if (format instanceof Mavlink mavlink) {
      facts.put("Without extensions", Cells.bytes(mavlink.baseSize(layout)));
      facts.put("CRC_EXTRA", Integer.toString(mavlink.crcExtra(layout)));
    }
    return facts;
  }

  static Html rules(MessageFacts message) {
    Format format = message.layout().format();
    List<String> rules = new ArrayList<>(List.of(framing(format)));
    if (message.layout().frame() != null) {
      rules.add(
          "A frame with a wrong length, checksum or constant byte is malformed. In a stream, a receiver passes over the whole of an intact frame, even of a type that it does not know, and after anything else looks for the sync bytes from the next byte on.");
    }
    if (any(message, row -> row.values().sheet().valid() != null)) {
      rules.add(
          "A range in bold is the valid one. A raw value outside it makes the message malformed, unless it is listed as unknown.");
    }
    if (any(message, row -> row.values().raw() != null)) {
      rules.add(
          "Signed integers are two's complement. A value is rounded to the nearest step, with ties away from zero. A value outside its field's range is refused, never clamped.");
    }
    if (any(message, row -> row.values().scaled())) {
      rules.add(
          "A scaled integer of n bits spreads the limits lo to hi, which its field gives in the wire unit, over its raw values. Unsigned: value = lo + raw × (hi − lo) / (2ⁿ − 1). Signed: value = (lo + hi) / 2 + raw × (hi − lo) / (2ⁿ − 2).");
    }
    if (anySlot(message, WireSlot::isFloat)) {
      rules.add("float32 and float64 are IEEE 754 binary32 and binary64.");
    }
    if (anySlot(message, WireSlot::isEngineering)) {
      rules.add(
          "Engineering notation (DRDC TR 2005-228, 6.3.5) is a sign byte (0 for plus, 1 for minus), a whole part, a decimal fraction, and the ASCII letter of an SI prefix (a space for none). The two integers each take 1 byte in form a, 2 in b and 4 in c, and the fraction has 2, 4 or 9 digits.");
    }
    if (anySlot(message, slot -> slot.type() == WireType.TIMESTAMP)) {
      rules.add("A timestamp is int64 seconds and then int32 microseconds, of Unix time.");
    }
    if (anySlot(message, WireSlot::isBitField)
        || any(message, row -> row.role() == Role.FLAGS || row.role() == Role.PRESENCE)) {
      int fill = message.layout().fill();
      rules.add(
          "Bit 0 is the least significant. Bits that are not listed are written as 0"
              + (fill == 0
                  ? "."
                  : ", except those between bit fields, which are as in the fill byte %02x."
                      .formatted(fill)));
    }
    if (any(message, row -> row.role() == Role.PRESENCE)) {
      rules.add("An optional field whose presence bit is clear takes no bytes.");
    }
    if (any(message, row -> row.role() == Role.ENUM && row.values().sheet().fallback() == null)) {
      rules.add(
          "A code that is not listed makes the message malformed, unless its field says how it is read.");
    }
    if (any(message, row -> row.role() == Role.BOOLEAN)) {
      rules.add("A receiver reads any boolean other than 0 as true.");
    }
    if (any(message, row -> row.role() == Role.TEXT)) {
      rules.add(
          "Text is "
              + (format.isLatin1() ? "ISO 8859-1" : "UTF-8")
              + ", and is measured in bytes."
              + (format.aligns() ? " It ends with a NUL, which its count includes." : ""));
    }
    return Html.of(
        "<ul>%s</ul>", rules.stream().map(rule -> Html.of("<li>%s</li>\n", rule)).toList());
  }

  private static String framing(Format format) {
    if (format instanceof Mavlink) {
      return "Offsets count from the start of the payload; the MAVLink frame is not shown. MAVLink 2 drops trailing zero bytes, and MAVLink 1 sends no extensions. A receiver reads missing bytes as zeros, and ignores further ones.";
    }
    if (format instanceof Format.Jaus) {
      return "Offsets count from the start of the data, which follows the 16-byte JAUS header. There is no padding. A receiver ignores bytes after the last field.";
    }
    return format.aligns()
        ? "Offsets count from the start of the encapsulation header. Each number is padded to a multiple of its own size, counted from byte 4. An empty sequence has no padding after its count. Up to 3 bytes may follow the last field. A receiver also accepts the length that the message would have if each empty sequence of 8-byte numbers were padded, or up to 3 bytes more, and ignores the surplus at the end."
        : "Offsets count from the message's first byte. There is no padding, and nothing follows the last row.";
  }

  private static boolean any(MessageFacts message, Predicate<Row> test) {
    return message.rows().stream().anyMatch(test);
  }

  private static boolean anySlot(MessageFacts message, Predicate<WireSlot> test) {
    return message.rows().stream().flatMap(row -> Stream.ofNullable(row.slot())).anyMatch(test);
  }
}
