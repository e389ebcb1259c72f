package dev.plumbline.interop.ros1;

import static com.google.common.truth.Truth.assertThat;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geometry.Vector3;
import dev.plumbline.interop.testing.Samples;
import dev.plumbline.wire.Codec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Tag("samples")
@EnabledIfSystemProperty(named = Samples.PROPERTY, matches = ".*")
class BagSampleTest {
  private final Map<String, String> topicOfConnection = new HashMap<>();
  private final Map<String, List<byte[]>> messages = new HashMap<>();

  @Test
  void aHuskyDriving() throws IOException {
    byte[] bag = Files.readAllBytes(Samples.path("husky-imu-fix-odom.bag"));
    readRecords(ByteBuffer.wrap(bag).position("#ROSBAG V2.0\n".length()));
    assertThat(messages.values().stream().mapToInt(List::size).sum()).isEqualTo(766);

    List<NavSatFix> fixes = decode("/fix", NavSatFixCodec.INSTANCE, 45, 120);
    assertThat(
            Stream.of(fixes.get(0), fixes.get(44))
                .map(
                    fix ->
                        List.of(
                            fix.header().seq(),
                            fix.header().frameId(),
                            fix.latitude(),
                            fix.longitude(),
                            fix.altitude()))
                .toList())
        .containsExactly(
            List.of(926L, "/gps", 42.376143, -71.1472925, -19.9),
            List.of(970L, "/gps", 42.37605666666666, -71.147294, -22.5))
        .inOrder();
    assertThat(fixes.get(0).toGeodetic())
        .hasValue(Geodetic.ofDegrees(42.376143, -71.1472925, -19.9));

    List<Imu> imu = decode("/imu/data", ImuCodec.INSTANCE, 541, 320);
    assertThat(
            Stream.of(imu.get(0), imu.get(540))
                .map(
                    one ->
                        List.of(
                            one.header().seq(),
                            one.header().frameId(),
                            one.linearAcceleration().x()))
                .toList())
        .containsExactly(
            List.of(12032L, "imu_link", 0.8672933408465235),
            List.of(12572L, "imu_link", 0.567372711562924))
        .inOrder();
    Vector3 sum =
        imu.stream()
            .map(one -> one.specificForce().orElseThrow())
            .reduce(Vector3.ZERO, Vector3::plus);
    assertThat(sum.dividedBy(541).minus(new Vector3(-0.185, 9.787, 0.056)).norm()).isLessThan(1e-3);

    List<Odometry> path =
        decode("/husky_velocity_controller/odom", OdometryCodec.INSTANCE, 180, 713);
    assertThat(
            Stream.of(path.get(0), path.get(179))
                .map(
                    at ->
                        List.of(
                            at.header().seq(),
                            at.header().frameId(),
                            at.childFrameId(),
                            at.toTransform().origin().x(),
                            at.toTransform().origin().y()))
                .toList())
        .containsExactly(
            List.of(4153L, "odom", "base_link", 27.80973775251424, -41.8623928413534),
            List.of(4332L, "odom", "base_link", 17.764760099657884, -34.505197179108876))
        .inOrder();
  }

  private <T> List<T> decode(String topic, Codec<T> codec, int count, int size) {
    assertThat(messages.get(topic)).hasSize(count);
    for (byte[] bytes : messages.get(topic)) {
      assertThat(bytes).hasLength(size);
      assertThat(codec.encode(codec.decode(bytes))).isEqualTo(bytes);
    }
    return messages.get(topic).stream().map(codec::decode).toList();
  }

  private void readRecords(ByteBuffer in) {
    while (in.hasRemaining()) {
      Map<String, String> header = new HashMap<>();
      for (ByteBuffer fields = ByteBuffer.wrap(counted(in)); fields.hasRemaining(); ) {
        String[] field = new String(counted(fields), StandardCharsets.ISO_8859_1).split("=", 2);
        header.put(field[0], field[1]);
      }
      byte[] data = counted(in);
      switch (header.get("op").charAt(0)) {
        case 5 -> readRecords(ByteBuffer.wrap(data));
        case 7 -> topicOfConnection.put(header.get("conn"), header.get("topic"));
        case 2 ->
            messages
                .computeIfAbsent(
                    topicOfConnection.get(header.get("conn")), unused -> new ArrayList<>())
                .add(data);
        default -> {} // the file's header and its indexes
      }
    }
  }

  private static byte[] counted(ByteBuffer in) {
    byte[] bytes = new byte[in.order(ByteOrder.LITTLE_ENDIAN).getInt()];
    in.get(bytes);
    return bytes;
  }
}
