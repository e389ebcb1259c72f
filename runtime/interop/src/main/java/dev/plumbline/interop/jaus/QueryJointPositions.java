package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Asks for a {@link ReportJointPositions}. */
@Message(format = WireFormat.JAUS, id = 0x2602)
public record QueryJointPositions() {}
