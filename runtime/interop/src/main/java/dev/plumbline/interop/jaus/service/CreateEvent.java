package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.PresenceVector;
import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Subscribes to a report. The fields of a boundary are not declared, since their sizes depend on
 * their contents: test the first byte for {@link #BOUNDARY_BITS} before decoding.
 */
@Message(format = WireFormat.JAUS, id = 0x01F0)
@PresenceVector(UINT8)
record CreateEvent(
    @Wire(type = UINT8) int requestId,
    @Wire(type = UINT16) int reportCode,
    @Wire(type = UINT8) int type,
    @Wire(
            presenceBit = 5,
            type = UINT16,
            scaled = {0, HIGHEST_RATE})
        @Si("Hz")
        OptionalDouble minimumRate,
    @Wire(
            presenceBit = 6,
            type = UINT16,
            scaled = {0, HIGHEST_RATE})
        @Si("Hz")
        OptionalDouble rate,
    @Wire(presenceBit = 7, count = UINT32) Optional<byte[]> query) {
  static final int HIGHEST_RATE = 1092;
  static final int BOUNDARY_BITS = 0b11111;
}
