/** The annotation processor that starts the checker. */
@NullMarked
package dev.plumbline.checker;

import org.jspecify.annotations.NullMarked;
