package dev.plumbline.processor.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.annotations.WireFormat;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code message} of a pack's JSON. Bytes are in hex, and an absent prefix is empty. {@code
 * fields} holds the outermost rows, each with its children.
 */
public record PackMessage(
    String name,
    WireFormat format,
    @Nullable Integer id,
    boolean bigEndian,
    Charset charset,
    String prefix,
    @Nullable Integer size,
    int minSize,
    @Nullable Integer baseSize,
    @Nullable Integer crcExtra,
    @Nullable String fingerprint,
    int fill,
    @Nullable PackFraming framing,
    List<PackField> fields) {
  private enum Order {
    LITTLE,
    BIG
  }

  static PackMessage read(Node node) {
    String prefix = node.at("prefix").or("", Node::hex);
    return new PackMessage(
        node.at("name").text(),
        node.at("format").constant(WireFormat.class),
        node.at("id").orNull(Node::count),
        isBigEndian(node),
        charset(node.at("charset")),
        prefix,
        node.at("size").orNull(Node::count),
        node.at("minSize").count(),
        node.at("baseSize").orNull(Node::count),
        node.at("crcExtra").orNull(Node::count),
        node.at("fingerprint").orNull(Node::text),
        node.at("fill").or(0, fill -> (int) fill.whole(0, 255)),
        node.at("framing").orNull(PackFraming::read),
        FieldTree.read(node.at("fields"), prefix));
  }

  static boolean isBigEndian(Node owner) {
    return owner.at("byteOrder").constant(Order.class) == Order.BIG;
  }

  private static Charset charset(Node node) {
    return switch (node.text()) {
      case "UTF-8" -> UTF_8;
      case "ISO-8859-1" -> ISO_8859_1;
      default -> throw node.expected("UTF-8 or ISO-8859-1");
    };
  }
}
