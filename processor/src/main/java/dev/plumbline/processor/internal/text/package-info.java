/** Writes types, conversions and files as Java, for every generator to use. */
@NullMarked
package dev.plumbline.processor.internal.text;

import org.jspecify.annotations.NullMarked;
