package dev.plumbline.geodesy;

import dev.plumbline.annotations.Si;
import dev.plumbline.internal.GeoidGrid;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads the GTX format. All of it is big-endian: four doubles in degrees (the south-west node's
 * latitude and longitude, then the two steps), two ints (rows, columns), and a float in metres for
 * each node, row by row from the south.
 */
final class GtxFile {
  private static final int HEADER_BYTES = 40;
  private static final int MAX_NODES = 250_000_000;
  private static final int CHUNK_NODES = 16_384;
  private static final float NO_DATA = -88.8888f;

  /** Some grids mark missing data with a huge value instead. */
  private static final float MAX_SEPARATION = 1000;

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

  private GtxFile() {}

  static Geoid read(Path file) throws IOException {
    if (Files.notExists(file)) {
      throw new NoSuchFileException(file.toString(), null, "the geoid grid does not exist");
    }
    if (Files.isDirectory(file)) {
      throw notGtx(file, "it is a folder");
    }
    long size = Files.size(file);
    if (size < HEADER_BYTES) {
      throw notGtx(file, "its " + size + " bytes are too few for the header");
    }
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      double south = in.readDouble();
      double west = in.readDouble();
      double rowStep = in.readDouble();
      double columnStep = in.readDouble();
      int rows = in.readInt();
      int columns = in.readInt();
      long nodes = (long) rows * columns;
      String shape = "its header says " + rows + " rows of " + columns + " nodes";
      if (rows < 2 || columns < 2) {
        throw notGtx(file, shape + ", and a grid needs 2 of each");
      }
      if (nodes > MAX_NODES) {
        throw notGtx(file, shape + ", over the limit of " + MAX_NODES + " in all");
      }
      if (size - HEADER_BYTES != nodes * Float.BYTES) {
        throw notGtx(file, shape + ", which does not fit its " + size + " bytes");
      }
      // Some global grids have a margin beyond the poles or past a whole turn.
      if (!(rowStep > 0 && south >= -100 && south + (rows - 1) * rowStep <= 100)) {
        throw notGtx(file, shape + ", from latitude " + south + " in steps of " + rowStep);
      }
      if (!(columnStep > 0 && Math.abs(west) <= 360 && (columns - 1) * columnStep <= 380)) {
        throw notGtx(file, shape + ", from longitude " + west + " in steps of " + columnStep);
      }
      float[] values = readNodes(in, (int) nodes);
      return new Interpolated(
          new GeoidGrid(file.toString(), south, west, rowStep, columnStep, columns, values));
    }
  }

  private static float[] readNodes(DataInputStream in, int count) throws IOException {
    float[] values = new float[count];
    byte[] chunk = new byte[CHUNK_NODES * Float.BYTES];
    for (int start = 0; start < count; start += CHUNK_NODES) {
      int length = Math.min(CHUNK_NODES, count - start);
      in.readFully(chunk, 0, length * Float.BYTES);
      ByteBuffer.wrap(chunk).asFloatBuffer().get(values, start, length);
    }
    for (int i = 0; i < count; i++) {
      if (values[i] == NO_DATA || Math.abs(values[i]) > MAX_SEPARATION) {
        values[i] = Float.NaN;
      }
    }
    return values;
  }

  private static IOException notGtx(Path file, String why) {
    return new IOException("cannot read " + file + " as a GTX grid: " + why);
  }
}
