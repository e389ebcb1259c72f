package dev.plumbline.interop.rrfc4;

import static dev.plumbline.annotations.WireType.FLOAT32;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.conventions.Rrfc4Pose;

/**
 * The wire form of RRFC 4: x, y and the angle, as three little-endian floats.
 *
 * @param pose the pose
 */
@Message
public record Pose2D(@Wire(type = FLOAT32) Rrfc4Pose pose) {}
