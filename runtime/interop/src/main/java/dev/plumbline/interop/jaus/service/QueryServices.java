package dev.plumbline.interop.jaus.service;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Asks which messages a component takes and sends. */
@Message(format = WireFormat.JAUS, id = 0x2B03)
record QueryServices() {}
