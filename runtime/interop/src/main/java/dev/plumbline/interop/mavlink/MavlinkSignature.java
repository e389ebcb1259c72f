package dev.plumbline.interop.mavlink;

import dev.plumbline.annotations.Epoch;
import dev.plumbline.annotations.Unit;

/**
 * What a signed frame says of itself. It proves nothing unless a {@link MavlinkVerifier} read the
 * frame.
 *
 * @param linkId the sender's channel
 * @param timestamp 48 bits, counted from 2015-01-01 UTC
 */
public record MavlinkSignature(
    int linkId, @Unit("10 us") @Epoch("MAVLINK_SIGNING") long timestamp) {}
