/** Finds framed messages in a stream of bytes. */
@NullMarked
package dev.plumbline.stream;

import org.jspecify.annotations.NullMarked;
