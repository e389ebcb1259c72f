package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for a {@link ReportGlobalPose}.
 *
 * @param requested the presence bits of the fields wanted
 */
@Message(format = WireFormat.JAUS, id = 0x2402)
public record QueryGlobalPose(@Wire(type = UINT16) int requested) {
  /** Asks for every field. */
  public static final QueryGlobalPose ALL = new QueryGlobalPose(0x1FF);
}
