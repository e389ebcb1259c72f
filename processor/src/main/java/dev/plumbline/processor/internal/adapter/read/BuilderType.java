package dev.plumbline.processor.internal.adapter.read;

import dev.plumbline.processor.internal.types.TaggedType;
import org.jspecify.annotations.Nullable;

/**
 * The builder of a class.
 *
 * @param type the builder's own class
 * @param factory the built class's static method that gives one, or null for a constructor
 */
public record BuilderType(TaggedType type, @Nullable String factory) {}
