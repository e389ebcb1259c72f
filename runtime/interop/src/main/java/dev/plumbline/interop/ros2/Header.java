package dev.plumbline.interop.ros2;

import static dev.plumbline.annotations.WireFormat.CDR;

import dev.plumbline.annotations.Message;
import dev.plumbline.interop.ros.RosHeader;
import java.time.Instant;

/**
 * When data was taken, and in which frame.
 *
 * @param stamp when the data was taken
 * @param frameId the name of the frame that the data is in
 */
@Message(format = CDR, name = "std_msgs/msg/Header")
public record Header(Time stamp, String frameId) implements RosHeader {
  @Override
  public Instant toInstant() {
    return stamp.toInstant();
  }
}
