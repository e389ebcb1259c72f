/** The {@code decode} command, which prints captured bytes as named values, from a pack alone. */
@NullMarked
package dev.plumbline.processor.internal.pack.decode;

import org.jspecify.annotations.NullMarked;
