package dev.plumbline.egm96;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.plumbline.geodesy.Geodetic;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class Egm96Test {
  @Test
  @Tag("vectors")
  void agreesWithProjToTheStoredCentimetre() throws IOException {
    Path folder = Path.of(System.getProperty("plumbline.vectors", "src/test/resources/vectors"));
    List<String> lines = Files.readAllLines(folder.resolve("egm96_geoid.csv"));
    assertThat(lines.get(0)).isEqualTo("case,lat_deg,lon_deg,geoid_height_m");
    assertThat(lines.size()).isGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      double[] row =
          Arrays.stream(line.split(",", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
      assertWithMessage(line)
          .that(Egm96.geoid().separation(LatLon.ofDegrees(row[0], row[1])))
          .isWithin(0.0051)
          .of(row[2]);
    }
  }

  @Test
  void seaLevelIsBelowTheEllipsoidAtSuffield() {
    Geodetic position = Egm96.geoid().toEllipsoid(LatLon.ofDegrees(50.25, -110.75), 762);
    assertThat(position.height()).isWithin(1).of(762 - 17.9);
    assertThat(Egm96.geoid().toSeaLevel(position)).isWithin(1e-9).of(762);
  }

  @Test
  void loadsOnce() {
    Geoid first = Egm96.geoid();
    assertThat(Egm96.geoid()).isSameInstanceAs(first);
  }

  @Test
  void packingKeepsEveryNode() throws IOException {
    Geoid slope = place -> place.latitudeDegrees() - place.longitudeDegrees() / 25;
    float[] nodes = PackedGrid.read(new ByteArrayInputStream(GridPacker.pack(slope)));
    float[] expected = new float[721 * 1440];
    for (int i = 0; i < expected.length; i++) {
      int centimetres = 25 * (i / 1440) - i % 1440 - 8280;
      expected[i] = centimetres / 100f;
    }
    assertThat(Arrays.mismatch(nodes, expected)).isEqualTo(-1);
  }
}
