/** Reads types and their tags, from source or class files, into plain values. */
@NullMarked
package dev.plumbline.processor.internal.types;

import org.jspecify.annotations.NullMarked;
