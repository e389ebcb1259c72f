package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT16;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for a {@link ReportLocalPose}.
 *
 * @param requested the presence bits of the fields wanted
 */
@Message(format = WireFormat.JAUS, id = 0x2403)
public record QueryLocalPose(@Wire(type = UINT16) int requested) {
  /** Asks for every field. */
  public static final QueryLocalPose ALL = new QueryLocalPose(0x1FF);
}
