package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to read or write a property.
 *
 * @param name the property's name, without {@code get} or {@code set}
 * @param type its type and tags
 * @param access how it is reached
 * @param member the name of the method or field
 */
public record Property(String name, TaggedType type, Access access, String member) {
  /** How a property is reached. */
  public enum Access {
    METHOD,
    FIELD,
    CONSTRUCTOR,
    /** A builder's method that returns the builder to go on with. */
    CHAINED,
    /** The same, for a property that is absent if the method is not called. It takes no null. */
    CHAINED_IF_PRESENT
  }

  /** A name without case and underscores, in which form names are paired. */
  public static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** The property that a method with that prefix stands for, if it has the prefix. */
  static @Nullable String after(String prefix, String method) {
    if (!method.startsWith(prefix) || method.length() == prefix.length()) {
      return null;
    }
    String rest = method.substring(prefix.length());
    if (rest.length() > 1 && rest.charAt(0) == '_') {
      return rest.substring(1);
    }
    if (!Character.isUpperCase(rest.charAt(0))) {
      return null;
    }
    boolean acronym = rest.length() > 2 && rest.equals(rest.toUpperCase(Locale.ROOT));
    return acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** The property that a method with no parameters reads. */
  public static String readBy(String method) {
    String name = after("get", method);
    return name != null ? name : Objects.requireNonNullElse(after("is", method), method);
  }

  /** The property that a method with one parameter writes. */
  public static String writtenBy(String method) {
    return Objects.requireNonNullElse(after("set", method), method);
  }
}
