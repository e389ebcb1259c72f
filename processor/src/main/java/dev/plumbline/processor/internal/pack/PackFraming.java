package dev.plumbline.processor.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.model.ChecksumAlgorithm;
import dev.plumbline.model.FrameLayout;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code framing} of a message. Bytes are in hex, and an absent suffix is empty. */
public record PackFraming(
    String sync, String suffix, @Nullable Length length, @Nullable Checksum checksum) {
  /** A frame's size is this field's value, which is at most {@code max}, plus {@code uncounted}. */
  public record Length(int offset, int size, boolean bigEndian, int uncounted, long max) {}

  /** Without {@code to} it covers the data to its end, and without {@code offset} follows it. */
  public record Checksum(
      String algorithm,
      int size,
      boolean bigEndian,
      int from,
      @Nullable Integer to,
      @Nullable Integer offset) {}

  static PackFraming read(Node node) {
    return new PackFraming(
        node.at("sync").or("", Node::hex),
        node.at("suffix").or("", Node::hex),
        node.at("length").orNull(PackFraming::length),
        node.at("checksum").orNull(PackFraming::checksum));
  }

  /** The same, with what finds, checks and seals a frame. */
  public FrameLayout layout() {
    return new FrameLayout(
        latin1(sync),
        length == null
            ? null
            : new FrameLayout.Length(
                length.offset,
                length.size,
                length.bigEndian,
                length.uncounted,
                (int) Math.min(length.max, FrameLayout.MAX_SIZE)),
        checksum == null
            ? null
            : new FrameLayout.Checksum(
                ChecksumAlgorithm.parse(checksum.algorithm),
                Objects.requireNonNullElse(checksum.offset, FrameLayout.END),
                checksum.from,
                Objects.requireNonNullElse(checksum.to, FrameLayout.END),
                checksum.bigEndian),
        latin1(suffix));
  }

  private static String latin1(String hex) {
    return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
  }

  private static Length length(Node node) {
    return new Length(
        offset(node.at("offset")),
        (int) node.at("size").whole(1, 8),
        PackMessage.isBigEndian(node),
        (int) node.at("uncounted").whole(-FrameLayout.MAX_SIZE, FrameLayout.MAX_SIZE),
        node.at("max").whole(0, Long.MAX_VALUE));
  }

  private static Checksum checksum(Node node) {
    Node algorithm = node.at("algorithm");
    int size;
    try {
      size = ChecksumAlgorithm.parse(algorithm.text()).size();
    } catch (IllegalArgumentException e) {
      throw algorithm.fault(String.valueOf(e.getMessage()));
    }
    return new Checksum(
        algorithm.text(),
        (int) node.at("size").whole(size, size),
        PackMessage.isBigEndian(node),
        offset(node.at("from")),
        node.at("to").orNull(PackFraming::offset),
        node.at("offset").orNull(PackFraming::offset));
  }

  private static int offset(Node node) {
    return (int) node.whole(0, FrameLayout.MAX_SIZE);
  }
}
