package dev.plumbline.processor.internal.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code interface} of a pack's JSON. */
public record PackInterface(String profile, List<Member> members, List<DataType> types) {
  /** A method, constructor, field or constant, as its role says. */
  public record Member(
      String name,
      String role,
      String declaredIn,
      String meaning,
      List<PackItem> parameters,
      @Nullable PackItem value,
      List<String> exceptions) {}

  /** A type that the interface mentions, with one set of tags. */
  public record DataType(PackItem item, List<Member> members) {}

  static PackInterface read(Node node) {
    return new PackInterface(
        node.at("profile").text(),
        members(node),
        node.at("types").list(type -> new DataType(PackItem.read(type), members(type))));
  }

  private static List<Member> members(Node owner) {
    return owner.at("members").list(PackInterface::member);
  }

  private static Member member(Node node) {
    return new Member(
        node.at("name").text(),
        node.at("role").text(),
        node.at("declaredIn").or("", Node::text),
        node.at("meaning").or("", Node::text),
        node.at("parameters").list(PackItem::read),
        node.at("value").orNull(PackItem::read),
        node.at("throws").list(Node::text));
  }
}
