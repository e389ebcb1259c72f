package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.OptionalInt;

/** Ends the subscription with an id, or all of the sender's to a report. */
@Message(format = WireFormat.JAUS, id = 0x01F2)
@PresenceVector(UINT8)
record CancelEvent(
    @Wire(type = UINT8) int requestId,
    @Wire(presenceBit = 0, type = UINT16) OptionalInt code,
    @Wire(presenceBit = 1, type = UINT8) OptionalInt eventId) {}
