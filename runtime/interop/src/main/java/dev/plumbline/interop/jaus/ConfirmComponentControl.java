package dev.plumbline.interop.jaus;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireCode;
import dev.plumbline.annotations.WireFormat;

/**
 * The answer to {@link RequestComponentControl}.
 *
 * @param responseCode whether the requester now has control
 */
@Message(format = WireFormat.JAUS, id = 0x000F)
public record ConfirmComponentControl(@Wire(type = UINT8, bits = "0-1") Response responseCode) {
  /** What became of the request. */
  public enum Response {
    @WireCode(0)
    ACCEPTED,
    @WireCode(1)
    NOT_SUPPORTED,
    @WireCode(2)
    NOT_ACCEPTED
  }
}
