package dev.plumbline.interop.jaus.service;

import dev.plumbline.interop.jaus.JausAddress;
import dev.plumbline.interop.jaus.JausHeader;
import dev.plumbline.interop.jaus.JausPacket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts a long message into packets. {@link Joiner} puts them together again. */
final class Pieces {
  private Pieces() {}

  /** One ordinary packet if the data fit, and otherwise pieces numbered from 0. */
  static List<JausPacket> split(
      int code, JausAddress source, JausAddress destination, byte[] data, int pieceSize) {
    JausHeader whole = JausHeader.of(code, source, destination, data.length);
    if (data.length <= pieceSize) {
      return List.of(JausPacket.of(whole, data));
    }
    List<JausPacket> pieces = new ArrayList<>();
    for (int start = 0; start < data.length; start += pieceSize) {
      int end = Math.min(start + pieceSize, data.length);
      int flag =
          start == 0 ? JausHeader.FIRST : end == data.length ? JausHeader.LAST : JausHeader.MIDDLE;
      JausHeader header =
          new JausHeader(
              whole.priority(),
              whole.ackNak(),
              false,
              whole.experimental(),
              whole.version(),
              code,
              destination,
              source,
              end - start,
              flag,
              pieces.size());
      pieces.add(JausPacket.of(header, Arrays.copyOfRange(data, start, end)));
    }
    return pieces;
  }
}
