package dev.plumbline.processor.internal.adapter.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code @Rename} says fills one target.
 *
 * @param source the value, or the whole of which the target is a component
 * @param role the target's place in that whole, if it was one of a list
 */
record RenameLink(Source source, @Nullable PartRole role) {}
