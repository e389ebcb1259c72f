package dev.plumbline.egm96;

import dev.plumbline.annotations.Si;
import dev.plumbline.annotations.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;

/**
 * The stored form of the grid. Nodes are whole centimetres, row by row from the south-west. Each is
 * kept as its difference from a {@link #prediction}, in a zigzag varint, and the whole is gzipped.
 */
final class PackedGrid {
  static final int COLUMNS = 1440;
  static final int NODES = 721 * COLUMNS;

  private PackedGrid() {}

  static @Si("m") float[] read(InputStream packed) throws IOException {
    ByteBuffer bytes;
    try (InputStream in = new GZIPInputStream(packed)) {
      bytes = ByteBuffer.wrap(in.readAllBytes());
    }
    @Unit("cm")
    int[] centimetres = new int[NODES];
    @Si("m")
    float[] metres = new float[NODES];
    for (int i = 0; i < NODES; i++) {
      centimetres[i] = prediction(centimetres, i) + varint(bytes);
      metres[i] = centimetres[i] / 100f;
    }
    return metres;
  }

  /** The node to the south, plus the northward rise carried on from the two nodes to the west. */
  static int prediction(int[] nodes, int index) {
    return node(nodes, index - COLUMNS) + 2 * rise(nodes, index - 1) - rise(nodes, index - 2);
  }

  private static int rise(int[] nodes, int index) {
    return node(nodes, index) - node(nodes, index - COLUMNS);
  }

  private static int node(int[] nodes, int index) {
    return index < 0 ? 0 : nodes[index];
  }

  private static int varint(ByteBuffer bytes) {
    int zigzag = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      zigzag |= (next & 0x7F) << shift;
      if (next >= 0) {
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
    }
  }
}
