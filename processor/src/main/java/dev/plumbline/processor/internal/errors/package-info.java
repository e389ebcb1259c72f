/** Compile errors: a stable key, what is wrong, and the remedy. */
@NullMarked
package dev.plumbline.processor.internal.errors;

import org.jspecify.annotations.NullMarked;
