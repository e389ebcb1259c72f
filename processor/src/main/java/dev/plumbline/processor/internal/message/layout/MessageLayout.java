package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.model.FrameLayout;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The plan of one message.
 *
 * @param name its name in the specification
 * @param format its rules
 * @param id the JAUS command code or MAVLink id; -1 in other formats
 * @param bigEndian the order in which it is written
 * @param prefix constant bytes that come first, as Latin-1 text, with any sync bytes
 * @param fill the byte of reserved space
 * @param frame its length and checksum
 * @param steps what is sent
 */
public record MessageLayout(
    String name,
    Format format,
    int id,
    boolean bigEndian,
    String prefix,
    int fill,
    @Nullable FrameLayout frame,
    Steps steps) {
  /**
   * A message's wire steps.
   *
   * @param all any prefix or header, then the body
   * @param padsAfterCount whether some loop has padding that is left out when it is empty
   */
  public record Steps(List<WireStep> all, WireStep.Group body, boolean padsAfterCount) {}

  /** The message's record. */
  public Shape.Struct body() {
    return steps.body().shape();
  }

  /**
   * The bytes before the body: the prefix and any framing within it, or CDR's encapsulation header.
   */
  public int bodyOffset() {
    return (int)
        steps.all().subList(0, steps.all().size() - 1).stream().mapToLong(Sizes::least).sum();
  }

  /** Sixteen hexadecimal digits that stand for the layout and meaning of the bytes. */
  public String fingerprint() {
    return Fingerprint.of(this);
  }

  /** The size of the shortest such message that an encoder writes. */
  public long leastSize() {
    return bodyOffset() + Sizes.end(steps.body(), 0);
  }

  /** The size of every such message, if they are all one size. */
  public OptionalLong fixedSize() {
    return Sizes.isFixed(steps.body()) ? OptionalLong.of(leastSize()) : OptionalLong.empty();
  }
}
