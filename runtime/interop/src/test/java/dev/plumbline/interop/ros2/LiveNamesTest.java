package dev.plumbline.interop.ros2;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class LiveNamesTest {
  @Test
  void aTypeHasItsDdsName() {
    assertThat(DdsNames.typeOf(NavSatFixCodec.INSTANCE))
        .isEqualTo("sensor_msgs::msg::dds_::NavSatFix_");
    assertThrows(
        IllegalArgumentException.class,
        () -> DdsNames.typeOf(dev.plumbline.interop.ros1.ImuCodec.INSTANCE));
  }

  @Test
  void anotherFrameIsRefusedWithBothNames() {
    Header header = new Header(new Time(0, 0), "gps");
    header.requireFrame("gps");
    assertThat(assertThrows(IllegalStateException.class, () -> header.requireFrame("map")))
        .hasMessageThat()
        .isEqualTo("frame_id must be 'map', but is 'gps'");
  }
}
