package dev.plumbline.processor.internal.pack.codec;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.By;
import dev.plumbline.processor.internal.pack.PackField.Length;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.Slot;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Writes one message. */
final class MessageWriter {
  private static final int MAX_BYTES = 1 << 20;

  private final PackCodec codec;
  private final boolean bigEndian;
  private final boolean checksLengths;
  private byte[] bytes = new byte[64];
  private int at;
  private int word;

  MessageWriter(PackCodec codec, boolean bigEndian, boolean checksLengths) {
    this.codec = codec;
    this.bigEndian = bigEndian;
    this.checksLengths = checksLengths;
  }

  byte[] write(JsonObject values) {
    record(codec.message().fields(), values);
    if (codec.frame() != null && at > codec.frame().maxSize()) {
      throw new CodecException("the frame would be " + at + " bytes, which is too long");
    }
    return codec.seal(Arrays.copyOf(bytes, at));
  }

  private void record(List<PackField> fields, JsonObject values) {
    for (PackField field : fields) {
      if (field.role() == Role.PRESENCE) {
        long bits = 0;
        for (PackField each : fields) {
          bits |= each.presenceBit() != null && isSent(each, values) ? 1L << each.presenceBit() : 0;
        }
        number(requireNonNull(field.slot()), bits);
      } else if (field.role() == Role.ENCAPSULATION) {
        put(new byte[] {0, (byte) (bigEndian ? 0 : 1), 0, 0});
      } else if (!field.hex().isEmpty()) {
        put(HexFormat.of().parseHex(field.hex()));
      } else if (!field.role().isField()) {
        fill(
            requireNonNull(field.size()),
            field.role() == Role.RESERVED ? codec.message().fill() : 0);
      } else if (isSent(field, values)) {
        field(field, values.get(field.name()), values);
      }
    }
  }

  private static boolean isSent(PackField field, JsonObject values) {
    return field.role().isField()
        && (field.presenceBit() == null || !values.get(field.name()).isJsonNull());
  }

  private void field(PackField field, JsonElement value, JsonObject siblings) {
    Length rule = field.length();
    if (field.role() == Role.RECORD) {
      record(field.children(), value.getAsJsonObject());
    } else if (rule == null) {
      number(requireNonNull(field.slot()), Scalar.of(field).encode(value));
    } else if (field.role() == Role.TEXT) {
      text(rule, value.getAsString(), siblings);
    } else {
      JsonArray items = value.getAsJsonArray();
      if (rule.by() == By.FIXED && items.size() != requireNonNull(rule.max())) {
        throw new CodecException("the length is " + items.size() + ", but must be " + rule.max());
      }
      length(rule, items.size(), 0, siblings);
      for (int i = 0; i < items.size(); i++) {
        JsonElement item = items.get(i);
        if (field.role() == Role.ARRAY) {
          field(field.children().get(0), item, siblings);
        } else {
          boolean marker =
              i == 0 && field.values().noEstimate() && new JsonPrimitive(-1).equals(item);
          number(
              requireNonNull(field.slot()),
              marker ? Double.valueOf(-1) : Scalar.of(field).encode(item));
        }
      }
    }
  }

  private void text(Length rule, String text, JsonObject siblings) {
    Charset charset = codec.message().charset();
    int nul = rule.by() == By.NUL || codec.is(WireFormat.CDR) ? 1 : 0;
    if (!charset.newEncoder().canEncode(text)
        || (text.indexOf(0) >= 0 && (nul == 1 || rule.by() == By.FIXED))) {
      throw new CodecException("the text has a character that cannot be sent");
    }
    byte[] spelt = text.getBytes(charset);
    length(rule, spelt.length, nul, siblings);
    put(spelt);
    fill(rule.by() == By.FIXED ? requireNonNull(rule.max()) - spelt.length : nul, 0);
  }

  private void length(Length rule, int length, int nul, JsonObject siblings) {
    boolean checked = checksLengths || rule.by() == By.FIXED;
    if ((checked && rule.max() != null && length > rule.max())
        || (rule.count() != null && length + nul > rule.count().max().doubleValue())
        || (rule.by() == By.FIELD
            && !new JsonPrimitive((double) length - rule.plus())
                .equals(siblings.get(rule.field())))) {
      throw new CodecException("the length cannot be " + length);
    }
    if (rule.count() != null) {
      number(rule.count(), length + nul);
    }
  }

  private void number(Slot slot, Number raw) {
    if (!slot.sharesWord()) {
      fill(codec.padding(at, slot.size()), 0);
      word = at;
      fill(slot.size(), codec.message().fill());
    }
    Slots.put(bytes, word, slot, bigEndian, raw);
  }

  private void put(byte[] more) {
    fill(more.length, 0);
    System.arraycopy(more, 0, bytes, at - more.length, more.length);
  }

  private void fill(int size, int with) {
    if (size > MAX_BYTES - at) {
      throw new CodecException("a message of more than " + MAX_BYTES + " bytes is not written");
    }
    if (at + size > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (at + size));
    }
    Arrays.fill(bytes, at, at + size, (byte) with);
    at += size;
  }
}
