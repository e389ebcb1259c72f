package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireCode;
import dev.plumbline.annotations.WireFormat;
import java.util.Optional;

/** Says why a subscription was not begun or ended. */
@Message(format = WireFormat.JAUS, id = 0x01F4)
@PresenceVector(UINT8)
record RejectEventRequest(
    @Wire(type = UINT8) int requestId,
    Response response,
    @Wire(presenceBit = 0) Optional<String> text) {
  /** The RA's numbers. OpenJAUS's names for the first three are one lower. */
  enum Response {
    @WireCode(4)
    REFUSED,
    @WireCode(5)
    INVALID_SETUP,
    @WireCode(6)
    MESSAGE_NOT_SUPPORTED,
    @WireCode(7)
    INVALID_EVENT_ID
  }
}
