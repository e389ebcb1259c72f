package dev.plumbline.processor.internal.document.html;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.FrameLayout;
import java.util.Objects;
import java.util.OptionalLong;

/** A frame's length and checksum, in words from which they can be implemented. */
final class FrameNotes {
  private FrameNotes() {}

  static String length(FrameLayout frame, OptionalLong size) {
    FrameLayout.Length length = Objects.requireNonNull(frame.length());
    return "Unsigned: the size of the whole frame"
        + (length.uncounted() == 0 ? "" : " less " + length.uncounted())
        + (size.isPresent()
            ? ", so always " + (size.getAsLong() - length.uncounted())
            : ", at most " + length.max())
        + ".";
  }

  static String checksum(FrameLayout frame) {
    FrameLayout.Checksum sum = Objects.requireNonNull(frame.checksum());
    String last =
        sum.to() == FrameLayout.END
            ? "the end of the data"
            : "byte " + (sum.to() - 1) + " inclusive";
    String order =
        sum.algorithm().size() == 1
            ? ""
            : sum.bigEndian() ? " The high byte goes first." : " The low byte goes first.";
    return "Covers the bytes from byte %s to %s. %s%s Over the ASCII text 123456789 it is 0x%x."
        .formatted(sum.from(), last, algorithm(sum.algorithm()), order, sum.algorithm().check());
  }

  private static String algorithm(ChecksumAlgorithm algorithm) {
    if (algorithm instanceof ChecksumAlgorithm.Fletcher fletcher) {
      return "Fletcher's checksum: A and B start at 0, and for each byte, A += byte and then B += A, both modulo "
          + fletcher.modulus()
          + ". A is the low byte, and B the high.";
    }
    if (algorithm instanceof ChecksumAlgorithm.Xor xor) {
      return "It is the XOR of " + andInit(xor.init()) + "those bytes.";
    }
    if (algorithm instanceof ChecksumAlgorithm.Sum sum) {
      return "It is the low "
          + sum.width()
          + " bits of the "
          + (sum.negate() ? "negated " : "")
          + "sum of "
          + andInit(sum.init())
          + "those bytes"
          + (sum.xorOut() == 0 ? "." : ", XORed with 0x%x.".formatted(sum.xorOut()));
    }
    return "It is the CRC with the parameters"
        + algorithm.toString().substring("crc".length())
        + ".";
  }

  private static String andInit(long init) {
    return init == 0 ? "" : "0x%x and ".formatted(init);
  }
}
