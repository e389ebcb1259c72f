package dev.plumbline.processor.internal.pack.codec;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.pack.Node;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import dev.plumbline.processor.internal.pack.codec.Reading.Part;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.text.NumberText;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one message. Its work is bounded by the bytes and by {@link #MAX_VALUES}. */
final class MessageReader {
  private static final int MAX_VALUES = 1 << 20;
  private static final int MAVLINK_PAYLOAD = 255;

  private final PackCodec codec;
  private final byte[] bytes;
  private final int given;
  private final List<Piece> pieces = new ArrayList<>();
  private boolean bigEndian;
  private int at;

  /** Where the data ends, until a frame's last rows are reached. */
  private int end;

  /** {@link #at}, if empty sequences were padded too. Fast DDS sends that many bytes. */
  private long estimate;

  private int word;
  private int values;
  private @Nullable String fault;

  MessageReader(PackCodec codec, byte[] bytes) {
    this.codec = codec;
    this.given = bytes.length;
    this.bytes =
        codec.is(WireFormat.MAVLINK)
            ? Arrays.copyOf(bytes, Math.max(given, MAVLINK_PAYLOAD))
            : bytes;
    this.bigEndian = codec.message().bigEndian();
    this.end = this.bytes.length - (codec.frame() == null ? 0 : codec.frame().tail());
  }

  Reading read() {
    JsonObject message = new JsonObject();
    try {
      FrameLayout frame = codec.frame();
      if (frame != null && given < frame.minSize()) {
        throw stop("", 0, "a frame needs " + frame.minSize() + " bytes, but there are " + given);
      }
      message = record(codec.message().fields(), "");
      boolean padded =
          codec.is(WireFormat.CDR)
              && (given - at <= 3 || (given >= estimate && given - estimate <= 3));
      if (given > at && !padded && !codec.is(WireFormat.JAUS) && !codec.is(WireFormat.MAVLINK)) {
        note("", at, (given - at) + " more bytes follow the message");
      }
    } catch (CodecException noted) {
      // The fault is in the result, with the pieces that came before it.
    }
    return new Reading(bytes, bigEndian, message, pieces, Math.max(0, given - at), fault);
  }

  private JsonObject record(List<PackField> fields, String owner) {
    JsonObject record = new JsonObject();
    long presence = 0;
    for (int i = 0; i < fields.size(); i++) {
      PackField field = fields.get(i);
      String path =
          field.role().isField()
              ? (owner.isEmpty() ? "" : owner + ".") + field.name()
              : field.path();
      countValue(path);
      if (field.role() == Role.PRESENCE) {
        presence = number(field, path, Part.SHAPE, requireNonNull(field.slot())).longValue();
      } else if (!field.role().isField()) {
        constant(field, path);
      } else if (field.presenceBit() != null && (presence >> field.presenceBit() & 1) == 0) {
        record.add(field.name(), JsonNull.INSTANCE);
      } else {
        record.add(field.name(), field(field, path, record));
        unusedBits(fields, i, path);
      }
    }
    return record;
  }

  /** Adds the piece that follows the last field of a word. */
  private void unusedBits(List<PackField> fields, int last, String path) {
    Slot slot = fields.get(last).slot();
    Slot next = last + 1 < fields.size() ? fields.get(last + 1).slot() : null;
    if (slot == null || !slot.isBitField() || (next != null && next.sharesWord())) {
      return;
    }
    long bits = Slots.word(bytes, word, slot.size(), bigEndian) & ~Slots.mask(slot);
    for (int i = last; requireNonNull(fields.get(i).slot()).sharesWord(); i--) {
      bits &= ~Slots.mask(requireNonNull(fields.get(i - 1).slot()));
    }
    pieces.add(
        new Piece(
            fields.get(last), path + ".(unused bits)", Part.UNUSED, word, slot.size(), slot, bits));
  }

  private void constant(PackField row, String path) {
    FrameLayout frame = codec.frame();
    FrameLayout.Checksum checksum =
        frame == null || row.role() != Role.CHECKSUM ? null : frame.checksum();
    if (row.role() == Role.SUFFIX || (checksum != null && checksum.offset() == FrameLayout.END)) {
      if (at < end && end < given) {
        note("", at, (end - at) + " more bytes follow the last field");
        at = end;
      }
      end = bytes.length;
    }
    int start = take(row, path, requireNonNull(row.size()));
    String hex = row.role() == Role.RESERVED ? "" : HexFormat.of().formatHex(bytes, start, at);
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    if (row.role() == Role.ENCAPSULATION) {
      bigEndian = hex.startsWith("0000");
      if (!bigEndian && !hex.startsWith("0001")) {
        throw stop(path, start, Node.brief(hex) + " is not plain CDR");
      }
    } else if (!row.hex().isEmpty() && !row.hex().equals(hex)) {
      note(path, start, "expected " + row.hex() + ", but found " + Node.brief(hex));
    } else if (frame != null && frame.length() != null && row.role() == Role.LENGTH) {
      long stated = frame.length().statedSize(buffer, 0);
      if (stated != given || stated > frame.maxSize()) {
        note(
            path,
            start,
            "it makes the frame "
                + stated
                + " bytes, but "
                + (stated != given ? "there are " + given : "the most is " + frame.maxSize()));
      }
    } else if (frame != null && checksum != null) {
      long stored = checksum.stored(buffer, 0, given - frame.tail());
      long computed = checksum.computed(buffer, 0, given - frame.tail());
      if (stored != computed) {
        note(path, start, "it is 0x%x, but the bytes give 0x%x".formatted(stored, computed));
      }
    }
  }

  private JsonElement field(PackField field, String path, JsonObject earlier) {
    Length rule = field.length();
    if (rule == null) {
      return field.role() == Role.RECORD
          ? record(field.children(), path)
          : scalar(field, path, false);
    }
    long length = length(field, rule, path, earlier);
    if (field.role() == Role.TEXT) {
      return text(field, rule, path, length);
    }
    if (length == 0 && field.slot() != null) {
      estimate += codec.padding(estimate, field.slot().size());
    }
    long last = at + length;
    JsonArray items = new JsonArray();
    while (rule.by() == By.REST ? at < last : items.size() < length) {
      String each = path + "[" + items.size() + "]";
      countValue(path);
      items.add(
          field.role() == Role.ARRAY
              ? field(field.children().get(0), each, earlier)
              : scalar(field, each, items.isEmpty()));
    }
    checkLength(items.size(), rule, path);
    return items;
  }

  /** The elements or bytes that follow. For {@code NUL} and {@code REST}, the bytes that remain. */
  private long length(PackField field, Length rule, String path, JsonObject earlier) {
    double length =
        switch (rule.by()) {
          case FIXED -> requireNonNull(rule.max());
          case COUNT ->
              number(field, path + ".(count)", Part.SHAPE, requireNonNull(rule.count()))
                  .doubleValue();
          case FIELD ->
              earlier.get(rule.field()) instanceof JsonPrimitive count
                  ? count.getAsDouble() + rule.plus()
                  : Double.NaN;
          case NUL -> end - at;
          case REST -> Math.max(0, end - at - reservedAtEnd());
        };
    if (!(length >= 0 && length <= Integer.MAX_VALUE)) {
      throw stop(path, at, "the length cannot be " + NumberText.exact(length));
    }
    return (long) length;
  }

  private long reservedAtEnd() {
    long size = 0;
    for (PackField row : codec.message().fields()) {
      size =
          row.role().isField()
              ? 0
              : size + (row.role() == Role.RESERVED ? requireNonNull(row.size()) : 0);
    }
    return size;
  }

  private JsonElement text(PackField field, Length rule, String path, long size) {
    int length = 0;
    while (length < Math.min(size, end - at) && bytes[at + length] != 0) {
      length++;
    }
    // JAUS may leave off the NUL at the end of the data.
    boolean open = rule.by() == By.NUL && length == size;
    if (open && !codec.is(WireFormat.JAUS)) {
      throw stop(path, at, "the text has no NUL at its end");
    }
    int start = take(field, path, rule.by() == By.NUL && !open ? length + 1 : size);
    if (codec.is(WireFormat.CDR) && size > 0 && length != size - 1) {
      note(path, start, "the text does not end at its first NUL");
    } else if (rule.by() != By.NUL && rule.by() != By.FIXED && !codec.is(WireFormat.CDR)) {
      length = (int) size;
    }
    checkLength(length, rule, path);
    try {
      return new JsonPrimitive(
          codec
              .message()
              .charset()
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, start, length))
              .toString());
    } catch (CharacterCodingException e) {
      note(path, start, "the text is not " + codec.message().charset());
      return JsonNull.INSTANCE;
    }
  }

  private void checkLength(int length, Length rule, String path) {
    if (rule.max() != null && length > rule.max()) {
      note(path, at, "the length is " + length + ", but may be at most " + rule.max());
    }
  }

  private JsonElement scalar(PackField field, String path, boolean first) {
    Scalar scalar = Scalar.of(field);
    Number raw = number(field, path, Part.VALUE, scalar.slot());
    try {
      return first && field.values().noEstimate() && raw.doubleValue() == -1
          ? new JsonPrimitive(-1)
          : scalar.decode(raw);
    } catch (CodecException e) {
      note(path, word, String.valueOf(e.getMessage()));
      return JsonNull.INSTANCE;
    }
  }

  private Number number(PackField field, String path, Part part, Slot slot) {
    if (!slot.sharesWord()) {
      int padding = codec.padding(at, slot.size());
      estimate += codec.padding(estimate, slot.size()) - padding;
      word = advance(path, padding + (long) slot.size()) + padding;
    }
    Number raw = Double.NaN;
    try {
      raw = Slots.get(bytes, word, slot, bigEndian);
    } catch (CodecException e) {
      note(path, word, String.valueOf(e.getMessage()));
    }
    pieces.add(new Piece(field, path, part, word, slot.size(), slot, raw));
    return raw;
  }

  private int take(PackField field, String path, long size) {
    int start = advance(path, size);
    pieces.add(new Piece(field, path, Part.BYTES, start, (int) size, null, null));
    return start;
  }

  private int advance(String path, long size) {
    if (size > end - at) {
      throw stop(path, at, "needs " + size + " bytes, but " + (end - at) + " remain");
    }
    estimate += size;
    at += (int) size;
    return at - (int) size;
  }

  private void countValue(String path) {
    if (++values > MAX_VALUES) {
      throw stop(path, at, "a message of more than " + MAX_VALUES + " values is not read");
    }
  }

  private CodecException stop(String path, int offset, String problem) {
    note(path, offset, problem);
    return new CodecException(problem);
  }

  private void note(String path, int offset, String problem) {
    if (fault == null) {
      fault = (path.isEmpty() ? "" : path + " ") + "at byte " + offset + ": " + problem;
    }
  }
}
