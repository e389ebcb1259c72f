package dev.plumbline.geodesy;

import static com.google.common.truth.Truth.assertThat;
import static dev.plumbline.geodesy.Places.assertRefused;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtxFileTest {
  @TempDir Path folder;

  /** A grid from 50°N in steps of 1°. */
  private Path grid(double west, double step, int rows, int columns, float... nodes)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * nodes.length);
    bytes.putDouble(50).putDouble(west).putDouble(1).putDouble(step).putInt(rows).putInt(columns);
    bytes.asFloatBuffer().put(nodes);
    return Files.write(folder.resolve("site.gtx"), bytes.array());
  }

  private static double at(Geoid geoid, double latitude, double longitude) {
    return geoid.separation(LatLon.ofDegrees(latitude, longitude));
  }

  private static void assertUnreadable(Path file, String reason) {
    IOException refusal = assertThrows(IOException.class, () -> Geoid.readGtx(file));
    assertThat(refusal).hasMessageThat().contains(file.toString());
    assertThat(refusal).hasMessageThat().contains(reason);
  }

  @Test
  void interpolatesARegionGivenInEastLongitudes() throws IOException {
    Geoid geoid = Geoid.readGtx(grid(249, 1, 2, 2, 0, 4, 8, 28));
    assertThat(at(geoid, 50.5, -110.75)).isWithin(1e-9).of(7);
    assertThat(at(geoid, 51, -110)).isEqualTo(28);
    assertRefused(() -> at(geoid, 49, -110.5), "site.gtx", "latitude 49", "50.0 to 51.0");
    assertRefused(() -> at(geoid, 50.5, -111.5), "does not cover");
  }

  @Test
  void joinsTheEndsOfAGlobalGrid() throws IOException {
    Geoid geoid = Geoid.readGtx(grid(0, 120, 2, 3, 1, 2, 5, 1, 2, 5));
    assertThat(at(geoid, 50.5, -60)).isWithin(1e-9).of(3);
  }

  @Test
  void refusesOnlyPlacesThatNeedAMissingNode() throws IOException {
    Geoid geoid = Geoid.readGtx(grid(0, 1, 2, 2, 1, 3, 5, -88.8888f));
    assertThat(at(geoid, 50, 0.5)).isWithin(1e-9).of(2);
    assertRefused(() -> at(geoid, 50.5, 0.5), "no data");
  }

  @Test
  void refusesWhatIsNotAGrid() throws IOException {
    assertUnreadable(folder, "folder");
    assertUnreadable(folder.resolve("absent.gtx"), "does not exist");
    assertUnreadable(Files.writeString(folder.resolve("short.gtx"), "GTX"), "3 bytes");
    assertUnreadable(grid(0, 1, 2, 2, 1, 2, 3), "does not fit its 52 bytes");
    assertUnreadable(grid(0, 1, -2, -2, 1, 2, 3, 4), "-2 rows");
    assertUnreadable(grid(0, 0, 2, 2, 1, 2, 3, 4), "steps of 0.0");
    assertUnreadable(grid(0, 1, 20_000, 20_000), "limit of 250000000");
  }
}
