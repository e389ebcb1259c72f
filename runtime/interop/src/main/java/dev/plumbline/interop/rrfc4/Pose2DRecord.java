package dev.plumbline.interop.rrfc4;

import dev.plumbline.annotations.Message;

/**
 * The log form of RRFC 4: the six letters {@code pose2d}, then the wire form. A log is a run of
 * these.
 *
 * @param entry the wire form
 */
@Message(prefix = "pose2d")
public record Pose2DRecord(Pose2D entry) {}
