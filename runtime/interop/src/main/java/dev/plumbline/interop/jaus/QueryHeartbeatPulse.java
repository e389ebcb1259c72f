package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Asks for a {@link ReportHeartbeatPulse}. */
@Message(format = WireFormat.JAUS, id = 0x2202)
public record QueryHeartbeatPulse() {}
