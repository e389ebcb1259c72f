package dev.plumbline.interop.ros1;

import static dev.plumbline.annotations.WireFormat.ROS1;
import static dev.plumbline.annotations.WireType.UINT32;

import dev.plumbline.annotations.Message;
import dev.plumbline.annotations.Wire;
import dev.plumbline.interop.ros.RosHeader;
import java.time.Instant;

/**
 * When data was taken, and in which frame.
 *
 * @param seq the publisher's count of its messages
 * @param stamp when the data was taken
 * @param frameId the name of the frame that the data is in
 */
@Message(format = ROS1, name = "std_msgs/Header")
public record Header(@Wire(type = UINT32) long seq, Time stamp, String frameId)
    implements RosHeader {
  @Override
  public Instant toInstant() {
    return stamp.toInstant();
  }
}
