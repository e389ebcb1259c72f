package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/**
 * Sets a component's clock. Its data are those of the report.
 *
 * @param clock what the clock is to read
 */
@Message(format = WireFormat.JAUS, id = 0x0011)
public record SetTime(ReportTime clock) {}
