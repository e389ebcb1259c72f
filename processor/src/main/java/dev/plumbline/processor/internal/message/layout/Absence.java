package dev.plumbline.processor.internal.message.layout;

import dev.plumbline.processor.internal.convert.Primitive;
import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways in which a Java type says that it has no value. */
public enum Absence {
  NULL,
  NAN,
  /** An empty {@code Optional}. */
  OPTIONAL,
  /** An empty {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}. */
  OPTIONAL_PRIMITIVE;

  /** Null for a primitive that has no way. */
  static @Nullable Absence of(TaggedType type) {
    if (type.form() == TaggedType.Form.PRIMITIVE) {
      Primitive primitive = Primitive.of(type);
      return primitive == Primitive.FLOAT || primitive == Primitive.DOUBLE ? NAN : null;
    }
    if (type.name().equals("java.util.Optional") && !type.parts().isEmpty()) {
      return OPTIONAL;
    }
    return type.name().matches("java\\.util\\.Optional(Int|Long|Double)")
        ? OPTIONAL_PRIMITIVE
        : NULL;
  }

  /** The type of the value when there is one. */
  TaggedType content(TaggedType type) {
    return switch (this) {
      case NULL, NAN -> type;
      case OPTIONAL -> {
        TaggedType part = type.parts().get(0);
        yield part.withTags(part.tags().orElse(type.tags()));
      }
      case OPTIONAL_PRIMITIVE -> {
        String keyword = type.name().replace("java.util.Optional", "").toLowerCase(Locale.ROOT);
        yield new TaggedType(TaggedType.Form.PRIMITIVE, keyword, null, type.tags(), List.of());
      }
    };
  }
}
