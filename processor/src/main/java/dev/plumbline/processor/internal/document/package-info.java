/** Writes the delivery pack: a page and a JSON file for each interface and message. */
@NullMarked
package dev.plumbline.processor.internal.document;

import org.jspecify.annotations.NullMarked;
