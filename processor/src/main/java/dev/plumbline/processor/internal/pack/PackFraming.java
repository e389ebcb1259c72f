package dev.plumbline.processor.internal.pack;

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

  private static Length length(Node node) {
    return new Length(
        node.at("offset").count(),
        (int) node.at("size").whole(1, 8),
        PackMessage.isBigEndian(node),
        (int) node.at("uncounted").whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
        node.at("max").whole(0, Long.MAX_VALUE));
  }

  private static Checksum checksum(Node node) {
    return new Checksum(
        node.at("algorithm").text(),
        (int) node.at("size").whole(1, 8),
        PackMessage.isBigEndian(node),
        node.at("from").count(),
        node.at("to").orNull(Node::count),
        node.at("offset").orNull(Node::count));
  }
}
