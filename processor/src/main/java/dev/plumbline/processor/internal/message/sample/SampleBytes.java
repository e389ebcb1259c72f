package dev.plumbline.processor.internal.message.sample;

import dev.plumbline.annotations.WireType;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes of an example so far, and what each is for. */
final class SampleBytes {
  private final MessageLayout layout;
  private final byte[] bytes = new byte[Sample.MAX_SIZE];
  private final List<ByteRange> pieces = new ArrayList<>();
  private int size;

  SampleBytes(MessageLayout layout) {
    this.layout = layout;
  }

  Sample finish(Datum.Struct values) {
    return new Sample(values, HexFormat.of().formatHex(bytes, 0, size), List.copyOf(pieces));
  }

  /** Takes some bytes, which start with Latin-1 text and are otherwise zero, and says where. */
  int add(String path, ByteRange.Role role, int count, String text, @Nullable Datum value) {
    if (count > bytes.length - size) {
      throw new NoSampleException();
    }
    int at = size;
    for (int i = 0; i < text.length(); i++) {
      bytes[at + i] = (byte) text.charAt(i);
    }
    pieces.add(new ByteRange(path, role, at, count, value));
    size += count;
    return at;
  }

  /** Writes a number, after any padding, and says where. */
  int number(String path, ByteRange.Role role, WireSlot slot, Number raw, Datum value) {
    int padding = layout.format().aligns() ? (layout.bodyOffset() - size) & (slot.size() - 1) : 0;
    if (padding > 0) {
      add(path, ByteRange.Role.PADDING, padding, "", null);
    }
    int at = add(path, role, slot.size(), "", value);
    put(at, slot, raw);
    return at;
  }

  /** Adds a bit field to the word that was written last. */
  void share(String path, WireSlot slot, Number raw, Datum value) {
    pieces.add(new ByteRange(path, ByteRange.Role.VALUE, size - slot.size(), slot.size(), value));
    put(size - slot.size(), slot, raw);
  }

  /** Sets bits in a number that has its place already. */
  void put(int at, WireSlot slot, Number raw) {
    if (slot.isEngineering()) {
      Engineering number = Engineering.of(raw.doubleValue(), slot);
      int width = slot.size() / 2 - 1;
      or(at, 1, number.negative() ? 1 : 0);
      or(at + 1, width, number.whole());
      or(at + 1 + width, width, number.fraction());
      or(at + 1 + 2 * width, 1, number.prefix());
    } else if (slot.type() == WireType.TIMESTAMP) {
      or(at, 8, Math.floorDiv(raw.longValue(), 1_000_000));
      or(at + 8, 4, Math.floorMod(raw.longValue(), 1_000_000));
    } else if (slot.type() == WireType.FLOAT32) {
      or(at, 4, Float.floatToIntBits(raw.floatValue()));
    } else if (slot.type() == WireType.FLOAT64) {
      or(at, 8, Double.doubleToLongBits(raw.doubleValue()));
    } else {
      or(at, slot.size(), (raw.longValue() << slot.lowBit()) & slot.mask());
    }
  }

  private void or(int at, int count, long bits) {
    for (int i = 0; i < count; i++) {
      bytes[at + (layout.bigEndian() ? count - 1 - i : i)] |= (byte) (bits >> (8 * i));
    }
  }
}
