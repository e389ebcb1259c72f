package dev.plumbline.processor.internal.pack;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one JSON file of a pack says. The names are those of its keys, which docs/pack.md defines.
 *
 * @param file where it was read from
 * @param item the type itself, by its qualified name
 * @param message null unless it is a message
 * @param api the key {@code interface}; null unless it is one
 * @param frames those that it uses
 * @param epochs those that it uses
 * @param kinds those that it uses
 */
public record PackType(
    String file,
    PackItem item,
    @Nullable PackMessage message,
    @Nullable PackInterface api,
    List<Term> frames,
    List<Term> epochs,
    List<Term> kinds) {
  /** A frame, epoch or kind. Only a frame has axes and handedness. */
  public record Term(
      String name, String origin, String meaning, List<String> axes, @Nullable String handedness) {}

  public static PackType read(Node root) {
    return new PackType(
        root.source(),
        PackItem.read(root),
        root.at("message").orNull(PackMessage::read),
        root.at("interface").orNull(PackInterface::read),
        root.at("frames").list(PackType::term),
        root.at("epochs").list(PackType::term),
        root.at("kinds").list(PackType::term));
  }

  public String name() {
    return item.name();
  }

  public PackMessage requireMessage() {
    return requireNonNull(message, name());
  }

  private static Term term(Node node) {
    return new Term(
        node.at("name").text(),
        node.at("origin").or("", Node::text),
        node.at("meaning").or("", Node::text),
        node.at("axes").list(Node::text),
        node.at("handedness").orNull(Node::text));
  }
}
