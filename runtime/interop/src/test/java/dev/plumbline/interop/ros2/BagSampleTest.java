package dev.plumbline.interop.ros2;

import static com.google.common.truth.Truth.assertThat;

import dev.plumbline.interop.testing.Samples;
import dev.plumbline.wire.Codec;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Tag("samples")
@EnabledIfSystemProperty(named = Samples.PROPERTY, matches = ".*")
class BagSampleTest {
  @Test
  void fixesWithUndeclaredPadding() throws SQLException {
    List<NavSatFix> fixes = decode("/novatel/oem7/fix", NavSatFixCodec.INSTANCE, 125, 3);
    assertThat(
            Stream.of(fixes.get(0), fixes.get(10))
                .map(
                    fix ->
                        List.of(
                            fix.header().frameId(),
                            fix.latitude(),
                            fix.longitude(),
                            fix.altitude()))
                .toList())
        .containsExactly(
            List.of("gps", 51.15043782363468, -114.03068530001241, 1077.0990624893457),
            List.of("gps", 51.15043782372026, -114.03068552771016, 1077.1288934573531))
        .inOrder();
  }

  @Test
  void odometry() throws SQLException {
    List<Odometry> path = decode("/novatel/oem7/odom", OdometryCodec.INSTANCE, 724, 0);
    assertThat(
            Stream.of(path.get(0), path.get(10))
                .map(
                    at ->
                        List.of(
                            at.header().frameId(),
                            at.childFrameId(),
                            at.pose().pose().position().x(),
                            at.pose().pose().position().y()))
                .toList())
        .containsExactly(
            List.of("odom", "base_link", 707661.3764253741, 5670746.706587771),
            List.of("odom", "base_link", 707661.3605038018, 5670746.705954119))
        .inOrder();
  }

  private static <T> List<T> decode(String topic, Codec<T> codec, int size, int padding)
      throws SQLException {
    List<T> messages = new ArrayList<>();
    String url = "jdbc:sqlite:" + Samples.path("novatel-bestpos.db3").toUri() + "?immutable=1";
    try (Connection bag = DriverManager.getConnection(url);
        PreparedStatement query =
            bag.prepareStatement(
                "select data from messages m join topics t on t.id = topic_id where name = ? order by m.id")) {
      query.setString(1, topic);
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          byte[] bytes = rows.getBytes(1);
          assertThat(bytes).hasLength(size + padding);
          T message = codec.decode(bytes);
          assertThat(codec.encode(message)).isEqualTo(Arrays.copyOf(bytes, size));
          messages.add(message);
        }
      }
    }
    assertThat(messages).hasSize(11);
    return messages;
  }
}
