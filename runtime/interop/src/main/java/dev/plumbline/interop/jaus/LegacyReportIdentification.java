package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/** The report under the code of RA 3.2's time. */
@Message(format = WireFormat.JAUS, id = 0xD4A5)
public record LegacyReportIdentification(ReportIdentification report) {}
