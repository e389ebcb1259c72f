package dev.plumbline.interop.mavlink;

import static com.google.common.truth.Truth.assertThat;

import dev.plumbline.geometry.Vector3;
import dev.plumbline.interop.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@Tag("samples")
@EnabledIfSystemProperty(named = Samples.PROPERTY, matches = ".*")
class TelemetryLogSampleTest {
  private final List<MavlinkFrame<?>> frames = new ArrayList<>();

  @Test
  void anArduSubAtRest() throws IOException {
    byte[] bytes = Files.readAllBytes(Samples.path("ardusub-small.tlog"));
    MavlinkReader reader = new MavlinkReader(MavlinkDialect.COMMON);
    List<Long> times = new ArrayList<>();
    for (ByteBuffer log = ByteBuffer.wrap(bytes); log.hasRemaining(); ) {
      times.add(log.getLong());
      int size = 12 + (log.get(log.position() + 1) & 0xFF);
      reader.feed(log.slice(log.position(), size), frames::add);
      log.position(log.position() + size);
    }
    reader.finish(frames::add);
    assertThat(times).hasSize(9176);
    assertThat(List.of(times.get(0), times.get(9175)))
        .containsExactly(1683220541055000L, 1683220602373000L)
        .inOrder();
    // The log's four damaged frames have ids outside the dialect, so they count as unknown.
    assertThat(reader.counts().frames()).isEqualTo(2132);
    assertThat(reader.counts().unknownIds()).isEqualTo(9176 - 2132);
    assertThat(reader.counts().badChecksums()).isEqualTo(0);
    checkValues();

    // Read as a plain stream, the log's time stamps are noise.
    List<MavlinkFrame<?>> amongNoise = new ArrayList<>();
    reader.feed(ByteBuffer.wrap(bytes), amongNoise::add);
    reader.finish(amongNoise::add);
    assertThat(amongNoise).isEqualTo(frames);
  }

  private void checkValues() {
    Map<String, Integer> beats = new HashMap<>();
    frames.stream()
        .filter(frame -> frame.message() instanceof Heartbeat)
        .forEach(
            frame ->
                beats.merge(
                    frame.header().systemId() + "/" + frame.header().componentId(),
                    1,
                    Integer::sum));
    assertThat(beats).containsExactly("1/1", 61, "1/100", 62, "1/194", 62, "255/190", 63);
    assertThat(ends(SystemTime.class, 187, m -> List.of(m.timeUnixUsec(), m.timeBootMs())))
        .isEqualTo(List.of(0L, 689345L, 0L, 750622L));
    assertThat(
            ends(
                GpsRawInt.class,
                124,
                m -> List.of(m.timeUsec(), degE7(m.lat()), degE7(m.lon()), m.eph(), m.yaw())))
        .isEqualTo(
            List.of(
                689065000L,
                483861418,
                -1246305732,
                1.6,
                22500,
                750585000L,
                483861418,
                -1246305732,
                2.04,
                24000));
    assertThat(ends(GpsRawInt.class, 124, m -> List.of(m.alt(), m.epv())).subList(0, 2))
        .isEqualTo(List.of(0.0, Double.NaN));
    assertThat(ends(Attitude.class, 1203, m -> List.of(m.roll(), m.pitch(), m.yaw())))
        .isEqualTo(
            List.of(
                -0.024300389f,
                0.024687847f,
                -2.3479996f,
                -0.023657098f,
                0.017028203f,
                -2.0810354f));
    assertThat(ends(LocalPositionNed.class, 185, m -> List.of(m.x(), m.y(), m.z())))
        .isEqualTo(
            List.of(
                0.038380258f,
                0.036548737f,
                0.021748338f,
                -0.11074142f,
                -0.050324127f,
                0.02931056f));
    assertThat(
            ends(
                GlobalPositionInt.class,
                185,
                m ->
                    List.of(
                        degE7(m.lat()),
                        degE7(m.lon()),
                        m.alt(),
                        m.relativeAlt(),
                        m.velocity(),
                        Math.round(Math.toDegrees(m.hdg()) * 100))))
        .isEqualTo(
            List.of(
                483861421,
                -1246305728,
                0.02,
                0.028,
                new Vector3(0.14, 0.05, 0.07),
                22547L,
                483861409,
                -1246305738,
                0.02,
                0.02,
                new Vector3(-0.04, -0.05, 0.11),
                24067L));
  }

  /**
   * Checks how many messages of a type there are, and gives the values of the first and the last.
   */
  private <T> List<Object> ends(Class<T> type, int count, Function<T, List<Object>> values) {
    List<T> all =
        frames.stream()
            .map(MavlinkFrame::message)
            .filter(type::isInstance)
            .map(type::cast)
            .toList();
    assertThat(all).hasSize(count);
    return Stream.of(all.get(0), all.get(count - 1)).flatMap(values.andThen(List::stream)).toList();
  }

  private static int degE7(double radians) {
    return (int) Math.round(Math.toDegrees(radians) * 1e7);
  }
}
