package dev.plumbline.interop.mavlink;

import java.util.Optional;

/**
 * A frame that was received.
 *
 * @param header who sent it, and how
 * @param message the payload, decoded
 * @param signature empty if the frame was not signed
 * @param <T> the message's record
 */
public record MavlinkFrame<T>(
    MavlinkHeader header, T message, Optional<MavlinkSignature> signature) {}
