/** Reads units from names such as {@code distanceMeters}, for {@code -Aplumbline.names}. */
@NullMarked
package dev.plumbline.checker.internal.sources.names;

import org.jspecify.annotations.NullMarked;
