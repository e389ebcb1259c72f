package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Asks for a {@link ReportManipulatorSpecifications}. */
@Message(format = WireFormat.JAUS, id = 0x2600)
public record QueryManipulatorSpecifications() {}
