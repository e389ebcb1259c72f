/** Writes the plan of an adapter as a Java class. */
@NullMarked
package dev.plumbline.processor.internal.adapter.write;

import org.jspecify.annotations.NullMarked;
