package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.processor.internal.message.layout.MessageLayout;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * One message, as values and as bytes. Each gives the other exactly. A record's constructor is not
 * consulted, and may have rules of its own that the values break.
 *
 * @param values the record's components
 * @param hex all the bytes, as two lower-case digits each
 * @param pieces what each byte is, in the order of the wire
 */
public record Sample(Datum.Struct values, String hex, List<ByteRange> pieces) {
  /** The size of the longest example, in bytes. */
  public static final int MAX_SIZE = 1 << 16;

  /** The example to show to people: modest values, and every optional field present. */
  public static Optional<Sample> of(MessageLayout layout) {
    return of(layout, 0);
  }

  /**
   * Always the same example for one layout and variant. In variant 1 every optional field is
   * missing, and later variants range more widely.
   *
   * @return empty if it would exceed {@link #MAX_SIZE}, or no values were found that the layout
   *     takes
   */
  public static Optional<Sample> of(MessageLayout layout, int variant) {
    try {
      return Optional.of(SampleWriter.write(layout, variant));
    } catch (NoSampleException e) {
      return Optional.empty();
    }
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(hex);
  }

  /** The digits of one piece. */
  public String hex(ByteRange piece) {
    return hex.substring(2 * piece.offset(), 2 * (piece.offset() + piece.size()));
  }
}
