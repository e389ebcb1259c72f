package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** Says that its source is alive. */
@Message(format = WireFormat.JAUS, id = 0x4202)
public record ReportHeartbeatPulse() {}
