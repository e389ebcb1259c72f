package dev.plumbline.processor.internal.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a message's {@code fields}, with the rows that belong to it.
 *
 * @param item its path and tags
 * @param role what its bytes are for
 * @param wireName its name in the specification, if it is a field
 * @param offset from the message's start, if that never varies
 * @param size its bytes, or those of its word, if they never vary
 * @param hex the bytes of a prefix or suffix; otherwise empty
 * @param slot the number on the wire, or each one of an array
 * @param values what that number means
 * @param length that of a text or an array
 * @param presenceBit the bit that says whether it is sent
 * @param extension whether it is a MAVLink extension
 * @param children a record's rows, or for the role {@code ARRAY} its one element
 */
public record PackField(
    PackItem item,
    Role role,
    @Nullable String wireName,
    @Nullable Integer offset,
    @Nullable Integer size,
    String hex,
    @Nullable Slot slot,
    FieldValues values,
    @Nullable Length length,
    @Nullable Integer presenceBit,
    boolean extension,
    List<PackField> children) {
  /** There is no row for a count, which is in {@link Length}, or for CDR's padding. */
  public enum Role {
    NUMBER,
    BOOLEAN,
    ENUM,
    FLAGS,
    TEXT,
    RECORD,
    ARRAY,
    PRESENCE,
    PREFIX,
    SUFFIX,
    LENGTH,
    CHECKSUM,
    ENCAPSULATION,
    RESERVED;

    /** Whether such a row is a component of a record, and so has a value. */
    public boolean isField() {
      return compareTo(ARRAY) <= 0;
    }

    public boolean isScalar() {
      return compareTo(FLAGS) <= 0;
    }
  }

  /** How a length is known. */
  public enum By {
    FIXED,
    COUNT,
    FIELD,
    NUL,
    REST
  }

  /**
   * The length of an array, or of a text in bytes.
   *
   * @param by how it is known
   * @param count for {@code COUNT}, the number that is sent just before
   * @param field for {@code FIELD}, an earlier field of the same record
   * @param plus what is added to that field
   * @param max the greatest length, which for {@code FIXED} is the only one
   */
  public record Length(
      By by, @Nullable Slot count, @Nullable String field, int plus, @Nullable Integer max) {}

  /** Such as {@code points[].x}. */
  public String path() {
    return item.name();
  }

  /** The last part of the path, such as {@code x}. */
  public String name() {
    return path().substring(path().lastIndexOf('.') + 1);
  }
}
