package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.errors.Key;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Plans how the length of a string or sequence is known. */
final class ExtentPlanner {
  /** The elements of {@code @Wire} that are about a length. */
  static final List<String> ELEMENTS = List.of("length", "count", "countedBy", "maxLength");

  /** Not an element of {@code @Wire}. It is added for an array that ends a frame with a length. */
  static final String TAIL = "(tail)";

  private static final Pattern BY_FIELD =
      Pattern.compile(" *(\\p{javaJavaIdentifierPart}+) *(?:([-+]) *(\\d{1,9}) *)?");

  private ExtentPlanner() {}

  static Extent plan(WireSpec spec, Format format, boolean text) {
    List<String> stated = Stream.of("length", "count", "countedBy").filter(spec::has).toList();
    if (stated.size() > 1 || (spec.has("length") && spec.has("maxLength"))) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "has its length given in two ways",
          "keep one of 'length', 'count' and 'countedBy'; a fixed length has no 'maxLength'");
    }
    int max = positive(spec, "maxLength", Integer.MAX_VALUE - 1);
    if (spec.has("length")) {
      if (text && format.countsItself()) {
        throw spec.refusal(
            Key.MESSAGE_FORMAT,
            "is a string of fixed length, which " + format.label() + " does not have",
            "use 'maxLength' for a bounded string");
      }
      return new Extent.Fixed(positive(spec, "length", 0));
    }
    WireType count = format.countsItself() ? WireType.UINT32 : spec.type("count");
    if (count != null) {
      WireSlot slot = WireSlot.of(count);
      if (!slot.isInteger()) {
        throw spec.refusal(
            Key.MESSAGE_LAYOUT, "is counted by a " + slot, "give 'count' an integer type");
      }
      return new Extent.Counted(slot, (int) Math.min(max, slot.max()));
    }
    String by = spec.text("countedBy");
    if (by != null) {
      return byField(by, max, spec);
    }
    if (spec.has(TAIL)) {
      return new Extent.Rest(spec.number(TAIL, 0), max);
    }
    if (text && format.supportsNesting()) {
      return new Extent.Terminated(max);
    }
    throw spec.refusal(
        Key.MESSAGE_LAYOUT,
        "has no length",
        format.supportsNesting()
            ? "give its @Wire a 'length', a 'count' or a 'countedBy'"
            : "give its @Wire a 'length'");
  }

  private static Extent byField(String text, int max, WireSpec spec) {
    Matcher sum = BY_FIELD.matcher(text);
    if (!sum.matches()) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT,
          "is counted by '" + text + "', which cannot be read",
          "name an earlier field, such as \"size\" or \"size - 1\"");
    }
    int plus = sum.group(2) == null ? 0 : Integer.parseInt(sum.group(2) + sum.group(3));
    return new Extent.ByField(sum.group(1), plus, max);
  }

  private static int positive(WireSpec spec, String element, int otherwise) {
    int value = spec.number(element, otherwise);
    if (value < 1) {
      throw spec.refusal(
          Key.MESSAGE_LAYOUT, "has the " + element + " " + value, "make it at least 1");
    }
    return Math.min(value, Integer.MAX_VALUE - 1);
  }
}
