package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT16;
import static dev.plumbline.annotations.WireType.UINT32;
import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.List;

/** A component's messages, grouped by the services of the RA's dictionary. */
@Message(format = WireFormat.JAUS, id = 0x4B03)
record ReportServices(@Wire(count = UINT8) List<Service> services) {
  record Service(
      @Wire(type = UINT16) int type,
      @Wire(count = UINT8) List<Supported> inputs,
      @Wire(count = UINT8) List<Supported> outputs) {}

  /** A message, and the presence vector of the fields that are understood. */
  record Supported(@Wire(type = UINT16) int code, @Wire(type = UINT32) long fields) {}
}
