package dev.plumbline.interop.mavlink;

/** The two forms of a frame. */
public enum MavlinkVersion {
  /**
   * Message ids up to 255. Every base field is sent; extension fields are not, and read as zeros.
   */
  V1,
  /** Message ids of 24 bits, extensions and signatures. A payload's trailing zeros are not sent. */
  V2
}
