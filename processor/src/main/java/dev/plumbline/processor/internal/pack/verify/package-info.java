/** The {@code verify} command, which judges another program against the vectors of a pack. */
@NullMarked
package dev.plumbline.processor.internal.pack.verify;

import org.jspecify.annotations.NullMarked;
