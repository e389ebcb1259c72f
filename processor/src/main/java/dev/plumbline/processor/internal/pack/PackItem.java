package dev.plumbline.processor.internal.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something named and tagged: a type, a field, a parameter or a result. Absent prose is empty. */
public record PackItem(
    String name,
    String javaType,
    String meaning,
    @Nullable String unit,
    @Nullable String frame,
    @Nullable String mapsFrom,
    @Nullable String mapsTo,
    @Nullable String epoch,
    @Nullable String kind,
    List<PackItem> typeArguments) {
  static PackItem read(Node node) {
    return new PackItem(
        node.at("name").text(),
        node.at("javaType").or("", Node::text),
        node.at("meaning").or("", Node::text),
        node.at("unit").orNull(Node::text),
        node.at("frame").orNull(Node::text),
        node.at("mapsFrom").orNull(Node::text),
        node.at("mapsTo").orNull(Node::text),
        node.at("epoch").orNull(Node::text),
        node.at("kind").orNull(Node::text),
        node.at("typeArguments").list(PackItem::read));
  }
}
