/** Writes the interface control document: one HTML page that needs nothing else. */
@NullMarked
package dev.plumbline.processor.internal.document.html;

import org.jspecify.annotations.NullMarked;
