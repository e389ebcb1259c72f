package dev.plumbline.processor.internal.document.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.processor.internal.message.layout.Extent;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * One line of a message's table.
 *
 * @param step the wire step that it describes; for an array of numbers, that of the element
 * @param item its path, meaning and tags; the path of an array's element has {@code []}
 * @param role what the bytes are for
 * @param place where it starts; null for a record, which starts with its first row
 * @param size its bytes, or for a bit field those of its word; null if they vary, and for a record
 * @param slot the number, or each number of an array
 * @param values what that number can be
 * @param extent the length of a text or an array
 * @param traits what the field's declaration adds
 */
public record Row(
    WireStep step,
    Item item,
    Role role,
    @Nullable Place place,
    @Nullable Long size,
    @Nullable WireSlot slot,
    Values values,
    @Nullable Extent extent,
    Traits traits) {
  /** What a row is. The names, in lower case, are stored in the JSON. */
  public enum Role {
    NUMBER,
    BOOLEAN,
    ENUM,
    FLAGS,
    TEXT,
    RECORD,
    PRESENCE,
    COUNT,
    PREFIX,
    SUFFIX,
    LENGTH,
    CHECKSUM,
    ENCAPSULATION,
    RESERVED,
    PADDING,
    /** An array of texts or records, whose first element has the rows that follow. */
    ARRAY
  }

  /**
   * Where something starts.
   *
   * @param from null to count from the message's start, else the path of the row to count from
   * @param bytes how far from there
   * @param ifAllPresent whether absent optional fields bring it nearer
   */
  public record Place(@Nullable String from, long bytes, boolean ifAllPresent) {}

  /**
   * What a field's declaration adds to its shape.
   *
   * @param wireName its name in the specification; null if it is not a field
   * @param presenceBit the bit that says whether it is sent
   * @param sharesWord whether it is in the same word as the row before
   * @param extension whether it is a MAVLink extension
   * @param hasMarker whether a first entry of −1 means "no estimate", and is not converted
   */
  public record Traits(
      @Nullable String wireName,
      @Nullable Integer presenceBit,
      boolean sharesWord,
      boolean extension,
      boolean hasMarker) {
    static final Traits NONE = new Traits(null, null, false, false, false);
  }

  /** The bytes of a prefix or a suffix, in hexadecimal; null for any other row. */
  public @Nullable String hex() {
    return step instanceof WireStep.Constant constant && !constant.isCdrHeader()
        ? HexFormat.of().formatHex(constant.bytes().getBytes(ISO_8859_1))
        : null;
  }

  public String path() {
    return item.name();
  }

  /**
   * Whether this describes part of an array's first element, whose bytes the array's row covers.
   */
  public boolean isInArray() {
    return path().contains("[]");
  }
}
