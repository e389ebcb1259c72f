package dev.plumbline.processor.internal.pack.vectors;

import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.DECODE;
import static dev.plumbline.processor.internal.pack.vectors.TestVector.Check.REFUSE_BYTES;
import static java.util.Objects.requireNonNull;

import dev.plumbline.annotations.WireFormat;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.pack.PackField.Role;
import dev.plumbline.processor.internal.pack.codec.PackCodec;
import dev.plumbline.processor.internal.pack.codec.Reading.Part;
import dev.plumbline.processor.internal.pack.codec.Reading.Piece;
import dev.plumbline.processor.internal.pack.codec.Slots;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The vectors of what is no field's value: the message's size, its frame and its unused space. */
record ByteCases(Variations all) {
  void message() {
    PackCodec codec = all.codec;
    WireFormat format = codec.message().format();
    all.bytes(
        REFUSE_BYTES,
        "",
        "one byte short",
        bytes -> Arrays.copyOf(bytes, Math.max(0, bytes.length - 1)));
    all.bytes(REFUSE_BYTES, "", "no bytes", bytes -> new byte[0]);
    all.bytes(
        REFUSE_BYTES,
        "",
        "too long",
        bytes -> Arrays.copyOf(bytes, bytes.length + (format == WireFormat.CDR ? 16 : 1)));
    all.bytes(
        DECODE, "", "bytes after the last field", bytes -> Arrays.copyOf(bytes, bytes.length + 3));
    if (format == WireFormat.CDR) {
      all.bytes(DECODE, "", "the other byte order", bytes -> codec.encodeSwapped(all.values));
    }
    if (format == WireFormat.MAVLINK) {
      all.bytes(DECODE, "", "zeros dropped from the end", bytes -> new byte[1]);
      int base = Objects.requireNonNullElse(codec.message().baseSize(), Integer.MAX_VALUE);
      all.bytes(
          DECODE, "", "no extensions", bytes -> Arrays.copyOf(bytes, Math.min(base, bytes.length)));
    }
    FrameLayout frame = codec.frame();
    if (frame != null && all.typical.bytes().length >= frame.minSize()) {
      all.bytes(
          REFUSE_BYTES,
          "",
          "a sound frame with a byte too many",
          bytes -> resized(bytes, frame.tail(), 1));
      all.bytes(
          REFUSE_BYTES,
          "",
          "a sound frame with a byte too few",
          bytes -> resized(bytes, frame.tail(), -1));
    }
    Set<String> seen = new HashSet<>();
    for (Piece piece : all.typical.pieces()) {
      // One element of an array stands for all, but a prefix may be in several rows.
      String key =
          piece.part()
              + piece.field().path()
              + (piece.field().role() == Role.PREFIX ? " " + piece.offset() : "");
      if (piece.size() > 0 && seen.add(key)) {
        piece(piece);
      }
    }
  }

  private void piece(Piece piece) {
    String path = piece.path();
    int last = piece.offset() + piece.size() - 1;
    if (piece.part() == Part.UNUSED) {
      all.bytes(DECODE, path, "unused bits changed", bytes -> unusedBitsFlipped(bytes, piece));
    } else if (piece.part() == Part.BYTES) {
      switch (piece.field().role()) {
        case PREFIX, SUFFIX ->
            all.bytes(
                REFUSE_BYTES, path, "a wrong byte", bytes -> all.codec.seal(flip(bytes, last, 1)));
        case ENCAPSULATION ->
            all.bytes(
                REFUSE_BYTES, path, "not plain CDR", bytes -> flip(bytes, piece.offset(), 0x40));
        case RESERVED ->
            all.bytes(
                DECODE,
                path,
                "reserved bytes changed",
                bytes -> all.codec.seal(flip(bytes, last, 0x5A)));
        case TEXT ->
            all.bytes(
                REFUSE_BYTES,
                path,
                "not UTF-8",
                bytes -> all.codec.seal(flip(bytes, piece.offset(), 0x80)));
        case LENGTH ->
            all.bytes(
                REFUSE_BYTES,
                path,
                "a wrong length",
                bytes -> withChecksum(flip(bytes, piece.offset(), 1)));
        default -> {
          all.bytes(
              REFUSE_BYTES, path, "a wrong first byte", bytes -> flip(bytes, piece.offset(), 1));
          all.bytes(REFUSE_BYTES, path, "a wrong last byte", bytes -> flip(bytes, last, 1));
        }
      }
    }
  }

  private byte[] unusedBitsFlipped(byte[] bytes, Piece word) {
    for (int i = 0; i < word.size(); i++) {
      flip(bytes, word.offset() + i, 0xFF);
    }
    for (Piece field : all.typical.pieces()) {
      if (field.part() == Part.VALUE && field.offset() == word.offset()) {
        Slots.put(
            bytes,
            field.offset(),
            requireNonNull(field.slot()),
            all.typical.bigEndian(),
            requireNonNull(field.raw()));
      }
    }
    return all.codec.seal(bytes);
  }

  private byte[] withChecksum(byte[] bytes) {
    FrameLayout frame = all.codec.frame();
    if (frame != null) {
      new FrameLayout(frame.sync(), null, frame.checksum(), frame.suffix())
          .seal(ByteBuffer.wrap(bytes), 0, bytes.length);
    }
    return bytes;
  }

  private byte[] resized(byte[] bytes, int tail, int more) {
    byte[] resized = Arrays.copyOf(bytes, Math.max(tail, bytes.length + more));
    System.arraycopy(bytes, bytes.length - tail, resized, resized.length - tail, tail);
    return all.codec.seal(resized);
  }

  private static byte[] flip(byte[] bytes, int index, int bits) {
    if (index < bytes.length) {
      bytes[index] = (byte) (bytes[index] ^ bits);
    }
    return bytes;
  }
}
