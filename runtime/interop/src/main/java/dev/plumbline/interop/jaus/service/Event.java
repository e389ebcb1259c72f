package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;

/** One report of a subscription. The sequence number counts the reports before it, modulo 256. */
@Message(format = WireFormat.JAUS, id = 0x41F1)
@SuppressWarnings("ArrayRecordComponent") // Only ever encoded.
record Event(
    @Wire(type = UINT8) int eventId,
    @Wire(type = UINT16) int reportCode,
    @Wire(type = UINT8) int sequence,
    @Wire(count = UINT32) byte[] report) {}
