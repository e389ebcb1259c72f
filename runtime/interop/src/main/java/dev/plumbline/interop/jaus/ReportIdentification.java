package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * What a system, subsystem, node or component is. A peer's name may have any length; make your own
 * report with {@link #of}, which keeps to what peers can take.
 *
 * @param queryType as in the query
 * @param authority the lowest that can gain control
 * @param type from 10001 a vehicle, 20001 an operator control unit, 30001 another subsystem, 40001
 *     a node, 50001 a payload
 * @param name for people to read
 */
@Message(format = WireFormat.JAUS, id = 0x4B00)
public record ReportIdentification(
    QueryIdentification.Level queryType,
    @Wire(type = UINT8) int authority,
    @Wire(type = UINT16) int type,
    String name) {
  private static final int LONGEST_NAME = 79;

  /**
   * A report to send.
   *
   * @throws IllegalArgumentException if a number does not fit, or the name is not up to 79
   *     characters of printable ASCII
   */
  public static ReportIdentification of(
      QueryIdentification.Level queryType, int authority, int type, String name) {
    Fields.requireRange("authority", authority, 0, 255);
    Fields.requireRange("type", type, 0, 65535);
    Fields.requireRange("the name's length", name.length(), 0, LONGEST_NAME);
    if (name.chars().anyMatch(c -> c < ' ' || c > '~')) {
      throw new IllegalArgumentException("the name must be printable ASCII, but is " + name);
    }
    return new ReportIdentification(queryType, authority, type, name);
  }
}
