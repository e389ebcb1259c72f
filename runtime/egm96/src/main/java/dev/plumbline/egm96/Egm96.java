package dev.plumbline.egm96;

import dev.plumbline.annotations.Si;
import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import dev.plumbline.internal.GeoidGrid;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The Earth Gravitational Model 1996 of NASA and NIMA: mean sea level for the whole Earth. */
public final class Egm96 {
  private static final String RESOURCE = "egm96.grid";

  private static @Nullable Geoid loaded;

  private record Interpolated(GeoidGrid grid) implements Geoid {
    @Override
    public @Si("m") double separation(LatLon place) {
      return grid.separation(place.latitudeDegrees(), place.longitudeDegrees());
    }

    @Override
    public String toString() {
      return grid.toString();
    }
  }

  private Egm96() {}

  /**
   * The geoid, interpolated bilinearly on a 15′ grid that is stored to the centimetre. The first
   * call unpacks the grid into 4 MB of memory. All threads can share the result.
   */
  public static synchronized Geoid geoid() {
    if (loaded == null) {
      loaded = load();
    }
    return loaded;
  }

  private static Geoid load() {
    try (InputStream in = Egm96.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IOException("it is not on the class path");
      }
      return new Interpolated(
          new GeoidGrid("EGM96", -90, -180, 0.25, 0.25, PackedGrid.COLUMNS, PackedGrid.read(in)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot read dev/plumbline/egm96/" + RESOURCE + ": " + e.getMessage(), e);
    }
  }
}
