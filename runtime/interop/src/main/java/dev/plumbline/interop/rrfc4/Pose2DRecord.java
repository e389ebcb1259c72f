package dev.plumbline.interop.rrfc4;

import static dev.plumbline.annotations.WireType.FLOAT32;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Rrfc4Pose;

/**
 * The log form of RRFC 4: the six letters {@code pose2d}, then the wire form. A log is a run of
 * these.
 *
 * @param pose the pose
 */
@Message(prefix = "pose2d")
public record Pose2DRecord(@Wire(type = FLOAT32) Rrfc4Pose pose) {}
