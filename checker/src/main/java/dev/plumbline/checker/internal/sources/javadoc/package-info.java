/** Reads units from Javadoc and from the comments after declarations. */
@NullMarked
package dev.plumbline.checker.internal.sources.javadoc;

import org.jspecify.annotations.NullMarked;
