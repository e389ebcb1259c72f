package dev.plumbline.processor.internal.pack.verify;

import dev.plumbline.processor.internal.pack.vectors.TestVector;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a reply was wrong.
 *
 * @param path of the field, with indexes; empty for the message as a whole
 * @param slip what went wrong, unless the numbers tell more
 * @param detail what was expected and found
 * @param numbers those of a scalar, in raw steps
 */
record Failure(
    TestVector vector, String path, String slip, String detail, Slips.@Nullable Numbers numbers) {}
