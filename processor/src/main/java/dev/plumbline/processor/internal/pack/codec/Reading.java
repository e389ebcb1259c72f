package dev.plumbline.processor.internal.pack.codec;

import com.google.gson.JsonObject;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.Slot;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What some bytes hold. Reading goes on after a fault, as long as the next field's place is known.
 *
 * @param bytes those that were read, with the zeros that a MAVLink sender may drop
 * @param bigEndian their order, which in CDR the sender chooses
 * @param values complete only if there is no fault
 * @param pieces in the order of the wire
 * @param surplus how many bytes follow the last field
 * @param fault the first reason why the bytes are malformed, with its field and offset
 */
@SuppressWarnings("ArrayRecordComponent") // Readings are never compared.
public record Reading(
    byte[] bytes,
    boolean bigEndian,
    JsonObject values,
    List<Piece> pieces,
    int surplus,
    @Nullable String fault) {
  /** What a piece is to its field. */
  public enum Part {
    /** A number, boolean, enum or set of flags. */
    VALUE,
    /** A count or a presence vector, which decides what follows. */
    SHAPE,
    /** The bits of a word that no field takes. */
    UNUSED,
    /** Text, and the rows that are no field. */
    BYTES
  }

  /**
   * The least part of a message that can be right or wrong.
   *
   * @param field the row that it belongs to
   * @param path with indexes, such as {@code points[2].x}
   * @param part what it is to the field
   * @param offset its first byte
   * @param size its bytes
   * @param slot null for {@code BYTES}
   * @param raw the raw value, or the unused bits that are set; null for {@code BYTES}
   */
  public record Piece(
      PackField field,
      String path,
      Part part,
      int offset,
      int size,
      @Nullable Slot slot,
      @Nullable Number raw) {}

  public String hex(Piece piece) {
    return HexFormat.of().formatHex(bytes, piece.offset(), piece.offset() + piece.size());
  }

  public Map<String, Piece> byPath() {
    Map<String, Piece> found = new HashMap<>();
    pieces.forEach(piece -> found.putIfAbsent(piece.path(), piece));
    return found;
  }
}
