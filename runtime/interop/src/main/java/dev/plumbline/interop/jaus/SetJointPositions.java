package dev.plumbline.interop.jaus;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.WireFormat;

/**
 * Moves a manipulator's joints. Its data are those of the report.
 *
 * @param target where the joints are to go
 */
@Message(format = WireFormat.JAUS, id = 0x0602)
public record SetJointPositions(ReportJointPositions target) {}
