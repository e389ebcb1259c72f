/** Reads records, beans, public fields and their mirrors as one thing: a type with properties. */
@NullMarked
package dev.plumbline.processor.internal.adapter.read;

import org.jspecify.annotations.NullMarked;
