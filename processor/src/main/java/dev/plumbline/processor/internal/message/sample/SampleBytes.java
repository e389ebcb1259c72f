package dev.plumbline.processor.internal.message.sample;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.annotations.WireType;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import dev.plumbline.processor.internal.message.layout.WireSlot;
import dev.plumbline.processor.internal.message.layout.WireStep;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes of an example so far, and what each is for. */
final class SampleBytes {
  /** The index in each enclosing loop, outermost first. */
  final Deque<Integer> indices = new ArrayDeque<>();

  private final MessageLayout layout;
  private final byte[] bytes = new byte[Sample.MAX_SIZE];
  private final List<ByteRange> pieces = new ArrayList<>();
  private int size;

  SampleBytes(MessageLayout layout) {
    this.layout = layout;
  }

  Sample finish(Datum.Struct values) {
    FrameLayout frame = layout.frame();
    if (frame != null) {
      if (size > frame.maxSize()) {
        throw new NoSampleException();
      }
      frame.seal(ByteBuffer.wrap(bytes), 0, size);
    }
    return new Sample(values, HexFormat.of().formatHex(bytes, 0, size), List.copyOf(pieces));
  }

  int offsetInBody() {
    return size - layout.bodyOffset();
  }

  private void advance(int count) {
    if (count > bytes.length - size) {
      throw new NoSampleException();
    }
    size += count;
  }

  /** Adds a word for bit fields to go into. */
  void word(WireStep.Word step) {
    advance(step.slot().size());
    or(size - step.slot().size(), step.slot().size(), step.blank());
  }

  /** Adds some bytes, which start with Latin-1 text and are otherwise zero. */
  void add(
      WireStep step,
      String path,
      ByteRange.Role role,
      int count,
      String text,
      @Nullable Datum value) {
    advance(count);
    System.arraycopy(text.getBytes(ISO_8859_1), 0, bytes, size - count, text.length());
    pieces.add(new ByteRange(step, indexed(path), role, size - count, count, value));
  }

  /** Adds a number. A bit field goes into the word that ends here. */
  void number(
      WireStep step, String path, ByteRange.Role role, WireSlot slot, Number raw, Datum value) {
    size -= slot.isBitField() ? slot.size() : 0;
    add(step, path, role, slot.size(), "", value);
    put(size - slot.size(), slot, raw);
  }

  private String indexed(String path) {
    StringBuilder text = new StringBuilder(path);
    indices.forEach(index -> text.insert(text.indexOf("[]") + 1, index.intValue()));
    return text.toString();
  }

  private void put(int at, WireSlot slot, Number raw) {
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
