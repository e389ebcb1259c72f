package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for a {@link ReportVelocityState}.
 *
 * @param requested the presence bits of the fields wanted
 */
@Message(format = WireFormat.JAUS, id = 0x2404)
public record QueryVelocityState(@Wire(type = UINT16) int requested) {
  /** Asks for every field. */
  public static final QueryVelocityState ALL = new QueryVelocityState(0x1FF);
}
