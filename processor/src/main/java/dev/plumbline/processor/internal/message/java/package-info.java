/** Writes a message's layout as a Java codec. */
@NullMarked
package dev.plumbline.processor.internal.message.java;

import org.jspecify.annotations.NullMarked;
