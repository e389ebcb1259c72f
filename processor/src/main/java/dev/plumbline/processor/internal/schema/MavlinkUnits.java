package dev.plumbline.processor.internal.schema;

import dev.plumbline.model.InvalidUnitException;
import dev.plumbline.model.Measure;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MAVLink's spellings of units, in ours. */
final class MavlinkUnits {
  /**
   * Levels, data and pixels are units of their own, so that nothing converts them to anything else.
   */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "mG",
          "mg0",
          "dB",
          "{dB}",
          "dBm",
          "{dBm}",
          "pix",
          "{pixel}",
          "dpix",
          "0.1 {pixel}",
          "bytes",
          "{byte}",
          "bits",
          "0.125 {byte}",
          "KiB",
          "1024 {byte}",
          "MiB",
          "1048576 {byte}");

  /** The number says what the sender did to the value: in {@code m/s*5}, 1 m/s is sent as 5. */
  private static final Pattern SCALED = Pattern.compile("(.+)([*/])(\\d+)");

  private MavlinkUnits() {}

  /**
   * The unit of a field or a parameter; empty if it has none, or after a warning if it is unknown.
   */
  static String of(XmlElement element, Consumer<String> warnings) {
    String unit = translate(element.get("units"));
    if (!element.get("multiplier").isEmpty()) {
      String[] ratio = element.get("multiplier").split("/", 2);
      unit =
          ratio[0]
              + (unit.isEmpty() ? "" : " (" + unit + ")")
              + (ratio.length > 1 ? "/" + ratio[1] : "");
    }
    try {
      Measure.parse(unit.isEmpty() ? "1" : unit);
      return unit.replaceFirst(" \\((\\w+)\\)", " $1");
    } catch (InvalidUnitException e) {
      warnings.accept(
          element.place() + ": left untagged, unless an overlay gives its unit: " + e.getMessage());
      return "";
    }
  }

  private static String translate(String units) {
    Matcher scaled = SCALED.matcher(units);
    if (scaled.matches()) {
      return scaled.group(2).equals("*")
          ? translate(scaled.group(1)) + "/" + scaled.group(3)
          : scaled.group(3) + " " + translate(scaled.group(1));
    }
    String head = units.split("/", -1)[0];
    return SPELLINGS.getOrDefault(head, head) + units.substring(head.length());
  }
}
