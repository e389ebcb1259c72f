package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/**
 * The query under the code of RA 3.2's time. Answer with {@link LegacyReportIdentification}.
 *
 * @param query the same data as in RA 3.3
 */
@Message(format = WireFormat.JAUS, id = 0xD2A4)
public record LegacyQueryIdentification(QueryIdentification query) {}
