package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/**
 * The report under the code of RA 3.2's time.
 *
 * @param report the same data as in RA 3.3
 */
@Message(format = WireFormat.JAUS, id = 0xD4A5)
public record LegacyReportIdentification(ReportIdentification report) {}
