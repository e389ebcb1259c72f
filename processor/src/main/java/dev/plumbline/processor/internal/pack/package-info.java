/** Reads the JSON of a pack folder, from this release or an earlier one, into typed values. */
@NullMarked
package dev.plumbline.processor.internal.pack;

import org.jspecify.annotations.NullMarked;
