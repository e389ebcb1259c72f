package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for a {@link ReportTime}.
 *
 * @param requested the presence bits of the fields wanted
 */
@Message(format = WireFormat.JAUS, id = 0x2011)
public record QueryTime(@Wire(type = UINT8) int requested) {
  /** Asks for the time and the date. */
  public static final QueryTime ALL = new QueryTime(0b11);
}
