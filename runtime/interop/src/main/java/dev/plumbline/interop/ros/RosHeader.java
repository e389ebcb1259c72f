package dev.plumbline.interop.ros;

import dev.plumbline.time.Timestamp;
import java.time.Instant;

/** {@code std_msgs/Header}, of either version. */
public interface RosHeader {
  /** The name of the frame that the message's data is in. */
  String frameId();

  /** The stamp, exactly, read as Unix time. Under simulated time it is an offset from 1970. */
  Instant toInstant();

  /** The standard stamp, which drops digits finer than a microsecond. */
  default Timestamp toTimestamp() {
    return Timestamp.from(toInstant());
  }

  /**
   * Checks the frame's name, before the data is tagged with the frame that the name stands for.
   *
   * @throws IllegalStateException with both names, if the message names another frame
   */
  default void requireFrame(String expected) {
    if (!frameId().equals(expected)) {
      throw new IllegalStateException(
          "frame_id must be '" + expected + "', but is '" + frameId() + "'");
    }
  }
}
