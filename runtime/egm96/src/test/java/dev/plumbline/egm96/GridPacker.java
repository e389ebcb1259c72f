package dev.plumbline.egm96;

import dev.plumbline.geodesy.Geoid;
import dev.plumbline.geodesy.LatLon;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Makes the module's grid from PROJ's: {@code GridPacker egm96_15.gtx egm96.grid}. */
final class GridPacker {
  private GridPacker() {}

  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[1]), pack(Geoid.readGtx(Path.of(args[0]))));
  }

  static byte[] pack(Geoid geoid) throws IOException {
    int[] centimetres = new int[PackedGrid.NODES];
    ByteArrayOutputStream varints = new ByteArrayOutputStream();
    for (int i = 0; i < centimetres.length; i++) {
      int row = i / PackedGrid.COLUMNS;
      int column = i % PackedGrid.COLUMNS;
      LatLon node = LatLon.ofDegrees(row / 4.0 - 90, column / 4.0 - 180);
      centimetres[i] = (int) Math.round(100 * geoid.separation(node));
      int difference = centimetres[i] - PackedGrid.prediction(centimetres, i);
      int zigzag = (difference << 1) ^ (difference >> 31);
      for (; zigzag > 0x7F; zigzag >>>= 7) {
        varints.write(zigzag | 0x80);
      }
      varints.write(zigzag);
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      varints.writeTo(out);
    }
    return packed.toByteArray();
  }
}
