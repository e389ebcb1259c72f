package dev.plumbline.interop.mavlink;

import java.util.Optional;

/**
 * A frame that was received.
 *
 * @param <T> the message's record
 */
public record MavlinkFrame<T>(
    MavlinkHeader header, T message, Optional<MavlinkSignature> signature) {}
