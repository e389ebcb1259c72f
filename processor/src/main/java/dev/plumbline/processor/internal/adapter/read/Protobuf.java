package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the builders that {@code protoc} writes have besides a setter for each field. */
final class Protobuf {
  private Protobuf() {}

  static boolean isBuilder(ClassMembers members) {
    return has(members, "buildPartial") && has(members, "getDefaultInstanceForType");
  }

  /** Each field can be cleared; other views of it, such as {@code nameBytes}, cannot. */
  static boolean isField(String name, ClassMembers members) {
    return has(members, "clear" + name);
  }

  /** A field that may be absent takes null, as no call at all. */
  static Property withPresence(Property field, ClassMembers members) {
    if (!has(members, "has" + field.name())) {
      return field;
    }
    Primitive primitive = Primitive.of(field.type());
    TaggedType type =
        primitive == null
            ? field.type()
            : KnownTypes.named("java.lang", primitive.box()).withTags(field.type().tags());
    return new Property(field.name(), type, Property.Access.CHAINED_IF_PRESENT, field.member());
  }

  /** The obstacle if two of the fields to be set are in one {@code oneof}, which keeps the last. */
  static @Nullable String clash(
      List<Property> readable, List<String> filled, Structures structures) {
    for (Property getter : readable) {
      List<String> cases =
          getter.name().endsWith("Case") ? structures.constants(getter.type()) : null;
      List<String> rivals =
          cases == null
              ? List.of()
              : filled.stream()
                  .filter(
                      name -> !PropertyNames.matching(cases, Function.identity(), name).isEmpty())
                  .toList();
      if (rivals.size() > 1) {
        return "it holds just one of " + PropertyNames.quoted(rivals.stream());
      }
    }
    return null;
  }

  private static boolean has(ClassMembers members, String name) {
    return members.methods().stream()
        .anyMatch(
            method ->
                method.parameters().isEmpty()
                    && Property.plain(method.name()).equals(Property.plain(name)));
  }
}
