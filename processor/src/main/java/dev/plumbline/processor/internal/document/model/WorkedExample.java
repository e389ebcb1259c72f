package dev.plumbline.processor.internal.document.model;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.Row.Role;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireStep;
import dev.plumbline.processor.internal.message.sample.ByteRange;
import dev.plumbline.processor.internal.message.sample.Datum;
import dev.plumbline.processor.internal.message.sample.Sample;
import dev.plumbline.processor.internal.text.NumberText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An example of a message, put into words.
 *
 * @param hex all its bytes
 * @param lines the same, field by field
 */
public record WorkedExample(String hex, List<Line> lines) {
  /** Beyond this many bytes, an example would only bury the document. */
  private static final int MAX_SIZE = 4096;

  /**
   * Some bytes, and what they say.
   *
   * @param path that of a {@link Row}, with the index of each element
   * @param hex for a bit field, the whole word
   * @param raw the number that is sent; empty if there is none
   * @param value for people to read; empty if the bytes only fill
   */
  public record Line(String path, int offset, String hex, String raw, String value) {}

  /** Null if there is none of a size to show. */
  public static @Nullable WorkedExample of(MessageLayout layout, List<Row> rows) {
    Sample example = Sample.of(layout).orElse(null);
    if (example == null || example.hex().length() > 2 * MAX_SIZE) {
      return null;
    }
    IdentityHashMap<WireStep, Row> byStep = new IdentityHashMap<>();
    rows.forEach(row -> byStep.put(row.step(), row));
    List<Line> lines = new ArrayList<>();
    for (ByteRange piece : example.pieces()) {

      Datum datum = piece.value();
      lines.add(
          new Line(
              path(piece, layout),
              piece.offset(),
              example.hex(piece),
              raw(datum),
              value(piece, byStep.get(piece.step()))));
    }
    return new WorkedExample(example.hex(), List.copyOf(lines));
  }

  private static String path(ByteRange piece, MessageLayout layout) {
    return switch (piece.role()) {
      case VALUE -> piece.path();
      case PREFIX -> Rows.name("", layout.format().aligns() ? Role.ENCAPSULATION : Role.PREFIX);
      case SUFFIX -> Rows.name("", Role.SUFFIX);
      case LENGTH -> Rows.name("", Role.LENGTH);
      case CHECKSUM -> Rows.name("", Role.CHECKSUM);
      case PRESENCE_VECTOR -> Rows.name(piece.path(), Role.PRESENCE);
      case RESERVED -> Rows.name(piece.path(), Role.RESERVED);
      case PADDING -> Rows.name(piece.path(), Role.PADDING);
      case COUNT -> Rows.name(piece.path(), Role.COUNT);
    };
  }

  private static String raw(@Nullable Datum datum) {
    if (datum instanceof Datum.Constants constants) {
      return Long.toUnsignedString(constants.raw());
    }
    Number raw = datum == null ? null : datum.raw();
    return raw == null ? "" : text(raw);
  }

  private static String value(ByteRange piece, @Nullable Row row) {
    Datum datum = piece.value();
    if (datum instanceof Datum.Numeric number) {
      if (piece.role() == ByteRange.Role.PRESENCE_VECTOR) {
        return "binary " + Long.toBinaryString(number.raw().longValue());
      }
      return piece.role() == ByteRange.Role.VALUE && row != null ? quantity(number, row) : "";
    }
    if (datum instanceof Datum.Constants constants) {
      return constants.names().isEmpty() ? "none" : String.join(", ", constants.names());
    }
    if (datum instanceof Datum.Text text) {
      return '"' + text.value() + '"';
    }
    if (datum instanceof Datum.Truth truth) {
      return Boolean.toString(truth.value());
    }
    return datum == null ? "" : piece.size() == 0 ? "absent" : "unknown";
  }

  private static String quantity(Datum.Numeric number, Row row) {
    String unit = row.item().tag(Facet.UNIT);
    String held = withUnit(number.held(), unit);
    // Without scaling, the raw number already is the value in the wire's unit.
    return row.values().scaled() && row.values().held() != null
        ? withUnit(number.wire(), row.values().unit()) + " = " + held
        : held;
  }

  private static String withUnit(Number number, @Nullable String unit) {
    String text =
        number instanceof Long
            ? number.toString()
            : NumberText.rounded(number.doubleValue(), number instanceof Float ? 7 : 12);
    if (unit == null || unit.equals("1")) {
      return text;
    }
    return text + (unit.matches("(?s)[\\d.].*") ? " × " : " ") + unit;
  }

  private static String text(Number number) {
    return number instanceof Long ? number.toString() : NumberText.exact(number.doubleValue());
  }
}
