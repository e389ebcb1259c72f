package dev.plumbline.processor.internal.message.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.FrameLayout;
import dev.plumbline.processor.internal.message.layout.MessageLayout;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The C that is particular to a framed message. The support's {@code frame.h} does the work. */
final class CFraming {
  private CFraming() {}

  /** The function that gives the message's {@code plumbline_framing}. */
  static String definition(MessageLayout layout, FrameLayout frame, String prefix) {
    FrameLayout.Length length = frame.length();
    FrameLayout.Checksum sum = frame.checksum();
    return """
        static inline const plumbline_framing *%s_framing(void) {
          static const plumbline_framing framing = {
              %s, %s, %s, %s, %s, %s, %s, %s,
              %s,
              %s};
          return &framing;
        }

        """
        .formatted(
            prefix,
            CText.string(frame.sync().getBytes(ISO_8859_1)),
            CText.string(frame.suffix().getBytes(ISO_8859_1)),
            frame.sync().length(),
            frame.suffix().length(),
            frame.tail(),
            frame.minSize(),
            frame.maxSize(),
            layout.fixedSize().orElse(0),
            length == null
                ? "0, 0, 0, false"
                : list(length.offset(), length.size(), length.uncounted(), length.bigEndian()),
            sum == null
                ? "PLUMBLINE_NO_CHECKSUM, 0, 0, 0, false, 0, 0, 0, 0, false, false, false"
                : checksum(sum));
  }

  /**
   * The functions for reading a stream; nothing if a stream does not show where a frame starts and
   * ends.
   */
  static String search(MessageLayout layout, FrameLayout frame, String prefix) {
    if (frame.sync().isEmpty() || (frame.length() == null && layout.fixedSize().isEmpty())) {
      return "";
    }
    int count = layout.prefix().length();
    StringJoiner matches =
        new StringJoiner(" &&\n         ").add("size > " + frame.offsetOfConstant(count - 1));
    for (int i = 0; i < count; i++) {
      matches.add(
          "frame[%s] == 0x%02X"
              .formatted(frame.offsetOfConstant(i), (int) layout.prefix().charAt(i)));
    }
    long longest = frame.length() == null ? layout.leastSize() : frame.maxSize();
    return SupportCode.template(
        "find",
        Map.of("P", prefix, "MAX_FRAME", Long.toString(longest), "MATCHES", matches.toString()));
  }

  private static String checksum(FrameLayout.Checksum sum) {
    ChecksumAlgorithm algorithm = sum.algorithm();
    String place = list(sum.offset(), sum.from(), sum.to(), sum.bigEndian(), algorithm.width());
    if (algorithm instanceof ChecksumAlgorithm.Crc crc) {
      ChecksumAlgorithm.Crc.Parameters p = crc.parameters();
      return list(
          "PLUMBLINE_CRC",
          place,
          CText.bits(p.poly()),
          CText.bits(p.init()),
          CText.bits(p.xorOut()),
          p.refIn(),
          p.refOut(),
          false);
    }
    if (algorithm instanceof ChecksumAlgorithm.Sum plain) {
      return list(
          "PLUMBLINE_SUM",
          place,
          0,
          CText.bits(plain.init()),
          CText.bits(plain.xorOut()),
          false,
          false,
          plain.negate());
    }
    return algorithm instanceof ChecksumAlgorithm.Fletcher fletcher
        ? list("PLUMBLINE_FLETCHER", place, fletcher.modulus(), 0, 0, false, false, false)
        : list(
            "PLUMBLINE_XOR",
            place,
            0,
            ((ChecksumAlgorithm.Xor) algorithm).init(),
            0,
            false,
            false,
            false);
  }

  private static String list(Object... values) {
    return Stream.of(values).map(String::valueOf).collect(Collectors.joining(", "));
  }
}
