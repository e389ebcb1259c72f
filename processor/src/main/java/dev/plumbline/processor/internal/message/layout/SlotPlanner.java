package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.errors.Key;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number's place, and its "unknown" value, from a {@code @Wire}. */
final class SlotPlanner {
  private static final Pattern BITS = Pattern.compile(" *(\\d{1,3}) *(?:[-–] *(\\d{1,3}) *)?");
  private static final Pattern WHOLE = Pattern.compile("(-?\\d{1,20})|0[xX](\\p{XDigit}{1,16})");
  private static final Pattern REAL =
      Pattern.compile("NaN|-?(Infinity|\\d{1,40}(\\.\\d{1,40})?([eE][-+]?\\d{1,3})?)");

  private static final int MAX_UNKNOWN_CODES = 16;

  private SlotPlanner() {}

  static WireSlot of(WireSpec spec, WireType inferred, Format format) {
    WireType stated = spec.type("type");
    WireSlot word = WireSlot.of(stated == null ? inferred : stated);
    if (!format.supports(word.type())) {
      throw spec.refusal(
          Key.MESSAGE_FORMAT,
          "is " + word + ", which " + format.label() + " does not have",
          "use an integer or a float");
    }
    String bits = spec.text("bits");
    if (bits == null) {
      return word;
    }
    if (stated == null || !word.isInteger()) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "is a bit field of no integer",
          "give the word's type, such as type = UINT16");
    }
    Matcher range = BITS.matcher(bits);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (Math.max(first, last) < word.bits()) {
        return new WireSlot(stated, Math.min(first, last), Math.abs(last - first) + 1);
      }
    }
    throw spec.refusal(
        Key.MESSAGE_LAYOUT,
        "takes the bits '" + bits + "', which " + word + " does not have",
        "write one bit or a range, such as \"7\" or \"0-3\", from 0 to " + (word.bits() - 1));
  }

  /** A slot that has to be an integer, because of {@code what} it holds. */
  static WireSlot integer(WireSpec spec, Format format, String what) {
    WireSlot slot = of(spec, WireType.UINT8, format);
    if (!slot.isInteger()) {
      throw spec.refusal(
          Key.MESSAGE_TYPE,
          "is " + what + ", which cannot travel as " + slot,
          "give it an integer type");
    }
    return slot;
  }

  /** Reads a list such as {@code 255=not available, 251..254=error}. */
  static List<Shape.UnknownCodes> unknownCodes(WireSpec spec, String text, WireSlot slot) {
    String[] items = text.split(",", MAX_UNKNOWN_CODES + 1);
    List<Shape.UnknownCodes> codes = new ArrayList<>();
    for (String item : items) {
      String[] labelled = item.split("=", 2);
      String[] ends = labelled[0].split("\\.\\.", 2);
      Number min = sentinel(spec, ends[0].strip(), slot);
      Number max = sentinel(spec, ends[ends.length - 1].strip(), slot);
      if (items.length > MAX_UNKNOWN_CODES
          || (ends.length > 1 && (!slot.isWhole() || min.longValue() > max.longValue()))) {
        throw spec.refusal(
            Key.MESSAGE_RANGE,
            "has '" + text + "' for unknown, which is not a list of codes",
            "list at most "
                + MAX_UNKNOWN_CODES
                + " values, or ranges of integers with the lower end first");
      }
      codes.add(new Shape.UnknownCodes(min, max, labelled.length > 1 ? labelled[1].strip() : ""));
    }
    return List.copyOf(codes);
  }

  private static Number sentinel(WireSpec spec, String text, WireSlot slot) {
    Matcher whole = WHOLE.matcher(text);
    if (slot.isWhole() && whole.matches()) {
      BigInteger value =
          whole.group(1) == null ? new BigInteger(whole.group(2), 16) : new BigInteger(text);
      // Specifications write the least signed value by its bits, as 0x8000.
      boolean asBits = whole.group(1) == null || slot.exceedsLong();
      int spare = 64 - Math.min(64, slot.bits());
      if (asBits && value.signum() >= 0 && value.bitLength() <= slot.bits()) {
        return slot.isUnsigned() ? value.longValue() : (value.longValue() << spare) >> spare;
      }
      if (value.bitLength() < 64 && holds(slot, value.longValue())) {
        return value.longValue();
      }
    }
    if (slot.isFloat() && REAL.matcher(text).matches()) {
      double value = slot.size() == 4 ? Float.parseFloat(text) : Double.parseDouble(text);
      if (!Double.isInfinite(value) || text.endsWith("Infinity")) {
        return value;
      }
    }
    throw spec.refusal(
        Key.MESSAGE_RANGE,
        "has '" + text + "' for unknown, which " + slot + " cannot take for that",
        slot.isEngineering()
            ? "engineering notation has no spare value: use a presence bit"
            : "write the value as it is on the wire, such as \"65535\", \"0xFFFF\" or \"NaN\"");
  }

  static boolean holds(WireSlot slot, long value) {
    return value >= slot.min() && value <= slot.max();
  }
}
