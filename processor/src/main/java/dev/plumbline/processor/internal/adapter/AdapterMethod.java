package dev.plumbline.processor.internal.adapter;

import dev.plumbline.processor.internal.types.TaggedType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method to implement, as plain values.
 *
 * @param name the method's name
 * @param parameterName its parameter's name, for messages
 * @param varargs whether the parameter is written with an ellipsis
 * @param source the parameter
 * @param target the result
 * @param renames its {@code @Rename}s, in order
 */
record AdapterMethod(
    String name,
    String parameterName,
    boolean varargs,
    Shape source,
    Shape target,
    List<Rename> renames) {

  /** A type and, if it is a record, its components in order. */
  record Shape(TaggedType type, @Nullable Map<String, TaggedType> components) {}

  record Rename(String from, String to) {}
}
