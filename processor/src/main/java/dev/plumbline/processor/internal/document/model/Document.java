package dev.plumbline.processor.internal.document.model;

import dev.plumbline.model.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the pack says of one type. The page and the JSON are two renderings of it.
 *
 * @param subject the type itself, under its qualified name
 * @param message its bytes, if it is a {@code @Message}
 * @param api its members, if it is a {@code @StandardInterface}
 */
public record Document(Item subject, @Nullable MessageFacts message, @Nullable ApiFacts api) {
  /** The name in the specification, or else in Java. */
  public String title() {
    return message == null ? subject.type() : message.layout().name();
  }

  public List<FrameFacts> frames() {
    return used(Facet.FRAME, Facet.MAPS_FROM, Facet.MAPS_TO).map(FrameFacts::of).toList();
  }

  public List<Definition> epochs() {
    return used(Facet.EPOCH).map(Definition::epoch).toList();
  }

  public List<Definition> kinds() {
    return used(Facet.KIND).map(Definition::kind).toList();
  }

  private Stream<String> used(Facet... facets) {
    List<Item> items = new ArrayList<>(List.of(subject));
    if (message != null) {
      message.rows().forEach(row -> items.add(row.item()));
    }
    if (api != null) {
      api.members().forEach(member -> items.addAll(member.items()));
      api.types().forEach(type -> items.addAll(type.items()));
    }
    return items.stream()
        .flatMap(item -> Stream.of(facets).flatMap(each -> Stream.ofNullable(item.tag(each))))
        .distinct();
  }
}
