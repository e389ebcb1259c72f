package dev.plumbline.interop.jaus.service;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireCode;
import dev.plumbline.annotations.WireFormat;

/** Asks for the components of a subsystem or of a node. */
@Message(format = WireFormat.JAUS, id = 0x2B01)
record QueryConfiguration(Scope scope) {
  enum Scope {
    @WireCode(2)
    SUBSYSTEM,
    @WireCode(3)
    NODE
  }
}
