package dev.plumbline.processor.internal.adapter.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type with properties.
 *
 * @param readable what can be read from an instance
 * @param writable what makes an instance, the constructor's arguments first
 * @param obstacle why no instance can be made, or null if one can
 * @param builder what has the writable properties, if the type itself has not
 */
public record Structure(
    List<Property> readable,
    List<Property> writable,
    @Nullable String obstacle,
    @Nullable BuilderType builder) {
  Structure(List<Property> readable, List<Property> writable, @Nullable String obstacle) {
    this(readable, writable, obstacle, null);
  }
}
