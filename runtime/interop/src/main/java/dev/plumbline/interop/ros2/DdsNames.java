package dev.plumbline.interop.ros2;

import dev.plumbline.wire.Codec;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names under which ROS 2 puts its types on DDS, for use with any DDS library. */
public final class DdsNames {
  private static final Pattern MESSAGE = Pattern.compile("(\\w+)/msg/(\\w+)");

  private DdsNames() {}

  /**
   * A message's type, such as {@code sensor_msgs::msg::dds_::NavSatFix_}.
   *
   * @throws IllegalArgumentException unless the codec is named as {@code sensor_msgs/msg/NavSatFix}
   *     is
   */
  public static String typeOf(Codec<?> codec) {
    Matcher name = MESSAGE.matcher(codec.name());
    if (!name.matches()) {
      throw new IllegalArgumentException(
          "a ROS 2 message is named package/msg/Type, but this is "
              + codec.name()
              + "; set the name in its @Message");
    }
    return name.group(1) + "::msg::dds_::" + name.group(2) + "_";
  }
}
