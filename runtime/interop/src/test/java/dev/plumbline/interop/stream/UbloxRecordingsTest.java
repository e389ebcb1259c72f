package dev.plumbline.interop.stream;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.plumbline.interop.testing.Samples;
import dev.plumbline.stream.MessageReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two recordings from gpsd's tests, against gpsd's own readings. */
@Tag("samples")
@EnabledIfSystemProperty(named = Samples.PROPERTY, matches = ".*")
class UbloxRecordingsTest {
  /**
   * In the second, gpsd reads the NMEA sentences between the frames, whose heights are in tenths.
   */
  @ParameterizedTest
  @CsvSource({
    "ublox-zed-f9p-hp.log, 293, 29, 3, 480, 28, 0.0011",
    "ublox-zed-f9t-ubx_nmea_l5.log, 83, 9, 9, 15803, 18, 0.1"
  })
  void everyFixAgrees(
      String name, int frames, int fixes, int skies, int otherBytes, int reports, double metres)
      throws IOException {
    MessageReader<Ublox> reader =
        new MessageReader<>(List.of(Ublox_NavPvtCodec.INSTANCE, Ublox_NavSatCodec.INSTANCE));
    Map<String, Ublox.NavPvt> byTime = new HashMap<>();
    try (InputStream in = Files.newInputStream(Samples.path(name))) {
      for (Optional<Ublox> next = reader.read(in); next.isPresent(); next = reader.read(in)) {
        if (next.get() instanceof Ublox.NavPvt fix) {
          byTime.put(
              "%d-%02d-%02dT%02d:%02d:%02d.000Z"
                  .formatted(
                      fix.year(), fix.month(), fix.day(), fix.hour(), fix.minute(), fix.second()),
              fix);
        }
      }
    }
    assertThat(byTime).hasSize(fixes);
    assertThat(reader.counts())
        .isEqualTo(
            new MessageReader.Counts(fixes + skies, frames - fixes - skies, 0, 0, otherBytes));
    List<JsonObject> readings =
        Files.readAllLines(Samples.path(name + ".chk"), ISO_8859_1).stream()
            .filter(line -> line.startsWith("{\"class\":\"TPV\""))
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();
    assertThat(readings).hasSize(reports);
    int compared = 0;
    for (JsonObject gpsd : readings) {
      Ublox.NavPvt fix = byTime.get(gpsd.get("time").getAsString());
      if (fix != null) {
        compared++;
        assertThat(fix.fixType()).isEqualTo(Ublox.FixType.FIX_3D);
        assertThat(Math.toDegrees(fix.lat())).isWithin(1.5e-7).of(gpsd.get("lat").getAsDouble());
        assertThat(Math.toDegrees(fix.lon())).isWithin(1.5e-7).of(gpsd.get("lon").getAsDouble());
        assertThat(fix.height()).isWithin(metres).of(gpsd.get("altHAE").getAsDouble());
        assertThat(fix.hMsl()).isWithin(metres).of(gpsd.get("altMSL").getAsDouble());
      }
    }
    assertThat(compared).isAtLeast(fixes - 1);
  }
}
