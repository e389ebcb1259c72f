package dev.plumbline.processor.internal.pack.codec;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.plumbline.annotations.WireFormat;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.pack.PackField;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.PackMessage;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The codec of one message of a pack. */
public record PackCodec(PackMessage message, @Nullable FrameLayout frame) {
  public static PackCodec of(PackMessage message) {
    return new PackCodec(message, message.framing() == null ? null : message.framing().layout());
  }

  /** Reads bytes that hold one message, and what its format lets follow. Never throws. */
  public Reading decode(byte[] bytes) {
    return new MessageReader(this, bytes).read();
  }

  /** Takes values of the message's shape. Throws a {@link CodecException} if they do not fit. */
  public byte[] encode(JsonObject values) {
    return new MessageWriter(this, message.bigEndian(), true).write(values);
  }

  /** As {@link #encode}, in the other byte order, which a CDR receiver accepts. */
  public byte[] encodeSwapped(JsonObject values) {
    return new MessageWriter(this, !message.bigEndian(), true).write(values);
  }

  /** As {@link #encode}, but writes texts and arrays that are longer than their fields allow. */
  public byte[] encodeOverlong(JsonObject values) {
    return new MessageWriter(this, message.bigEndian(), false).write(values);
  }

  /** Gives a frame its length and checksum. Other bytes are left as they are. */
  public byte[] seal(byte[] bytes) {
    if (frame != null && bytes.length >= frame.minSize()) {
      frame.seal(ByteBuffer.wrap(bytes), 0, bytes.length);
    }
    return bytes;
  }

  /** Whether the bytes that tell this message from others are at an index. */
  public boolean hasPrefix(byte[] bytes, int start) {
    long at = start;
    for (PackField row : message.fields()) {
      if (row.role().isField() || row.role() == Role.SUFFIX) {
        break;
      }
      String hex = row.hex();
      for (int i = 0; 2 * i < hex.length(); i++) {
        if (at + i >= bytes.length
            || bytes[(int) at + i] != (byte) HexFormat.fromHexDigits(hex, 2 * i, 2 * i + 2)) {
          return false;
        }
      }
      at += requireNonNull(row.size());
    }
    return true;
  }

  boolean is(WireFormat format) {
    return message.format() == format;
  }

  /** The bytes that CDR skips before a number. */
  int padding(long offset, int size) {
    return is(WireFormat.CDR) ? Math.floorMod(4 - offset, size) : 0;
  }
}
