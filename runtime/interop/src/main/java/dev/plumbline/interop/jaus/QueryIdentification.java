package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireCode;
import dev.plumbline.annotations.WireFormat;

/**
 * Asks for a {@link ReportIdentification}.
 *
 * @param queryType which level is to name itself
 */
@Message(format = WireFormat.JAUS, id = 0x2B00)
public record QueryIdentification(Level queryType) {
  /** Which of the things that contain the destination is to be identified. */
  public enum Level {
    @WireCode(1)
    SYSTEM,
    @WireCode(2)
    SUBSYSTEM,
    @WireCode(3)
    NODE,
    @WireCode(4)
    COMPONENT
  }
}
