package dev.plumbline.interop.mavlink;

import dev.plumbline.internal.Require;
import java.util.Objects;

/**
 * Who sent a frame, and how.
 *
 * @param version the framing
 * @param sequence counts the sender's frames, and wraps after 255
 * @param systemId the vehicle or station that sent it
 * @param componentId the part of that system that sent it
 */
public record MavlinkHeader(MavlinkVersion version, int sequence, int systemId, int componentId) {
  /** Refuses a number outside 0 to 255. */
  public MavlinkHeader {
    Objects.requireNonNull(version, "version");
    Require.range("sequence", sequence, 0, 255);
    Require.range("systemId", systemId, 0, 255);
    Require.range("componentId", componentId, 0, 255);
  }

  /** The header of this sender's next frame. */
  public MavlinkHeader next() {
    return new MavlinkHeader(version, (sequence + 1) & 0xFF, systemId, componentId);
  }
}
