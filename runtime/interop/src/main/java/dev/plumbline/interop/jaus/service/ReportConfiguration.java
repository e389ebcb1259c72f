package dev.plumbline.interop.jaus.service;

import static dev.plumbline.annotations.WireType.UINT8;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.annotations.WireFormat;
import java.util.List;

/** The components on each node. */
@Message(format = WireFormat.JAUS, id = 0x4B01)
record ReportConfiguration(@Wire(count = UINT8) List<Node> nodes) {
  record Node(@Wire(type = UINT8) int id, @Wire(count = UINT8) List<Component> components) {}

  record Component(@Wire(type = UINT8) int id, @Wire(type = UINT8) int instance) {}
}
