package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.OptionalDouble;

/** Says that a subscription has begun or ended. A response of 0 is success. */
@Message(format = WireFormat.JAUS, id = 0x01F3)
@PresenceVector(UINT8)
record ConfirmEventRequest(
    @Wire(type = UINT8) int requestId,
    @Wire(type = UINT16) int reportCode,
    @Wire(type = UINT8) int eventId,
    @Wire(
            presenceBit = 0,
            type = UINT16,
            scaled = {0, CreateEvent.HIGHEST_RATE})
        @Si("Hz")
        OptionalDouble rate,
    @Wire(type = UINT8) int response) {}
