/** Reads an adapter's methods, and the records, beans and mirrors that they convert. */
@NullMarked
package dev.plumbline.processor.internal.adapter.read;

import org.jspecify.annotations.NullMarked;
