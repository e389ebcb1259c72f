/**
 * Encodes and decodes a message from its JSON alone, by the rules of docs/pack.md. It shares only
 * the framing's code with the generated codecs, so each checks the other.
 *
 * <p>Values are JSON: a record is an object, a code is its name, flags are an array of names, and
 * no value is null.
 */
@NullMarked
package dev.plumbline.processor.internal.pack.codec;

import org.jspecify.annotations.NullMarked;
