package dev.plumbline.processor.internal.document.json;

import dev.plumbline.model.Facet;
import dev.plumbline.processor.internal.document.model.ApiFacts;
import dev.plumbline.processor.internal.document.model.Definition;
import dev.plumbline.processor.internal.document.model.Document;
import dev.plumbline.processor.internal.document.model.FrameFacts;
import dev.plumbline.processor.internal.document.model.Item;
import dev.plumbline.processor.internal.document.model.MessageFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a document as JSON. This is a stored format: keys may be added, but none may change. */
public final class DocumentJson {
  private static final int VERSION = 1;

  private DocumentJson() {}

  public static String of(Document document) {
    MessageFacts message = document.message();
    ApiFacts api = document.api();
    return item(
            new Json().with("schema", "plumbline.pack").with("version", VERSION),
            document.subject())
        .with("message", message == null ? null : MessageJson.of(message))
        .with("interface", api == null ? null : api(api))
        .with("frames", document.frames().stream().map(DocumentJson::frame).toList())
        .with("epochs", document.epochs().stream().map(DocumentJson::term).toList())
        .with("kinds", document.kinds().stream().map(DocumentJson::term).toList())
        .text();
  }

  static Json item(Json json, Item item) {
    return json.with("name", item.name())
        .with("javaType", unlessEmpty(item.type()))
        .with("meaning", unlessEmpty(item.meaning()))
        .with("unit", item.tag(Facet.UNIT))
        .with("frame", item.tag(Facet.FRAME))
        .with("mapsFrom", item.tag(Facet.MAPS_FROM))
        .with("mapsTo", item.tag(Facet.MAPS_TO))
        .with("epoch", item.tag(Facet.EPOCH))
        .with("kind", item.tag(Facet.KIND));
  }

  static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  static @Nullable List<?> unlessEmpty(List<?> list) {
    return list.isEmpty() ? null : list;
  }

  private static Json api(ApiFacts api) {
    return new Json()
        .with("profile", api.profile())
        .with("fingerprint", api.fingerprint())
        .with("members", members(api.members()))
        .with(
            "types",
            api.types().stream()
                .map(t -> item(new Json(), t.item()).with("members", members(t.members())))
                .toList());
  }

  private static List<Json> members(List<ApiFacts.Member> members) {
    return members.stream().map(DocumentJson::member).toList();
  }

  private static Json member(ApiFacts.Member member) {
    ApiFacts.Value value = member.value();
    return new Json()
        .with("name", member.name())
        .with("role", member.role())
        .with("modifiers", unlessEmpty(member.modifiers()))
        .with("declaredIn", member.declaredIn())
        .with("meaning", unlessEmpty(member.meaning()))
        .with(
            "parameters",
            unlessEmpty(member.parameters().stream().map(DocumentJson::value).toList()))
        .with("value", value == null ? null : value(value))
        .with("throws", unlessEmpty(member.exceptions()));
  }

  private static Json value(ApiFacts.Value value) {
    return item(new Json(), value.item())
        .with(
            "typeArguments",
            unlessEmpty(value.arguments().stream().map(each -> item(new Json(), each)).toList()));
  }

  private static Json frame(FrameFacts frame) {
    return term(frame.term())
        .with("axes", unlessEmpty(frame.directions()))
        .with("handedness", frame.handedness());
  }

  private static Json term(Definition term) {
    return new Json()
        .with("name", term.name())
        .with("origin", term.origin())
        .with("meaning", term.meaning());
  }
}
