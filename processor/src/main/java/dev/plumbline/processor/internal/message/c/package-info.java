/**
 * Writes a message's C99 header, and its self-test. The C that is the same for every message is in
 * this package's resources.
 */
@NullMarked
package dev.plumbline.processor.internal.message.c;

import org.jspecify.annotations.NullMarked;
